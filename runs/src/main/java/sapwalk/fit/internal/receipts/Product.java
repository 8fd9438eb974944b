package sapwalk.fit.internal.receipts;

import java.time.LocalDate;
import java.util.Optional;
import sapwalk.products.internal.io.ProductTable;

/**
 * What is known of a product. A name or category that is not known is empty, and such an amount of money is NaN.
 *
 * @param price the mean that was paid for a unit, unless a table of products gives the price
 * @param cost what a unit costs the shop, which only a table of products gives
 * @param unitsPerPurchase the mean number of units in a basket that has the product
 * @param unitsError the standard error of that mean, or 0 if there is only one such basket
 * @param revenue what its sales on the receipts brought, without the excess of giant orders
 * @param onSale the days of its first and last sale, if the receipts are dated
 */
public record Product(
        String id,
        String name,
        String category,
        double price,
        double cost,
        double unitsPerPurchase,
        double unitsError,
        double revenue,
        Optional<Period> onSale) {

    /** The days from the first to the last, both included. */
    public record Period(LocalDate first, LocalDate last) {}

    /** Returns the name, or the id if there is none. */
    public String label() {
        return name.isEmpty() ? id : name;
    }

    /** Returns the product as a table of products describes it. Where the table has a gap, the receipts count. */
    Product describedBy(ProductTable table, int row) {
        return new Product(
                id,
                table.names()
                        .map(all -> all.get(row))
                        .filter(cell -> !cell.isEmpty())
                        .orElse(name),
                table.categories()
                        .map(all -> all.get(row))
                        .filter(cell -> !cell.isEmpty())
                        .orElse(category),
                table.prices().map(all -> all[row]).filter(Double::isFinite).orElse(price),
                table.costs().map(all -> all[row]).orElse(Double.NaN),
                unitsPerPurchase,
                unitsError,
                revenue,
                onSale);
    }
}
