package sapwalk.fit.internal.receipts;

import java.util.Map;
import java.util.Optional;

/**
 * What a file of any layout says of each purchase, still as text.
 *
 * @param rows the file's rows of data
 * @param baskets each purchase's basket, numbered from 0, or -1 if it has none
 * @param columns has at least the product
 */
@SuppressWarnings("ArrayRecordComponent") // Purchases are never compared.
record Purchases(long rows, int[] baskets, Map<Role, Coded> columns) {
    Coded products() {
        return column(Role.PRODUCT).orElseThrow();
    }

    Optional<Coded> column(Role role) {
        return Optional.ofNullable(columns.get(role));
    }
}
