package sapwalk.fit.internal.receipts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Receipt numbers that several files share. Either the exports overlap, or each file counts from 1 again. */
final class Overlaps {
    /** A digest of the products of each receipt so far, by its number, store and day. */
    private final Map<List<String>, Long> earlier = new HashMap<>();

    private final Set<String> numbers = new HashSet<>();

    /** Marks the receipts of the next file that an earlier file has too. */
    void markCopies(ReceiptLines file, String name, Remarks remarks) {
        int[] basketOf = file.baskets();
        int[] firstLines = new int[file.basketCount()];
        long[] digests = new long[firstLines.length];
        for (int line = basketOf.length - 1; line >= 0; line--) {
            if (basketOf[line] >= 0) {
                firstLines[basketOf[line]] = line;
                digests[basketOf[line]] = 1_000_003 * digests[basketOf[line]]
                        + file.text(Role.PRODUCT, line).hashCode();
            }
        }
        List<List<String>> keys = IntStream.of(firstLines)
                .mapToObj(line -> Stream.of(Role.BASKET, Role.STORE, Role.TILL, Role.CUSTOMER, Role.DATE, Role.TIME)
                        .map(role -> file.text(role, line))
                        .toList())
                .toList();
        long shared = keys.stream().filter(key -> numbers.contains(key.get(0))).count();
        long comparable = keys.stream().filter(earlier::containsKey).count();
        BitSet copies = new BitSet();
        for (int basket = 0; basket < digests.length; basket++) {
            copies.set(basket, Long.valueOf(digests[basket]).equals(earlier.put(keys.get(basket), digests[basket])));
            numbers.add(keys.get(basket).get(0));
        }
        // Where numbers start again, some receipts are the same by chance.
        if (!copies.isEmpty() && copies.cardinality() >= ColumnShape.NEARLY_ALL * comparable) {
            Arrays.setAll(
                    basketOf,
                    line -> basketOf[line] >= 0 && copies.get(basketOf[line]) ? ReceiptLines.COPY : basketOf[line]);
            shared -= copies.cardinality();
            remarks.warn(
                    name + ": Left out " + Words.count(copies.cardinality(), "receipt") + " that an earlier file or"
                            + " sheet has too, with the same number and products. If they are other sales, renumber them.");
        }
        remarks.count(
                shared, "receipt", name + ": Kept %s apart from earlier ones that have the same number but differ.");
    }
}
