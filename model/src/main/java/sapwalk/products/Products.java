package sapwalk.products;

import java.util.List;

/** The categories, prices and appeal of a network's nodes. A product's name is the node's label. Immutable. */
public interface Products {
    /** Returns the categories in the order of the product table. */
    List<String> categories();

    /** Returns the product's category; empty text if it has none. */
    String category(int product);

    boolean hasPrices();

    /** Returns the price of one unit of the product; NaN if it has none. */
    double price(int product);

    /** Returns the mean units in one purchase of the product; 1 unless the table says otherwise. */
    default double unitsPerPurchase(int product) {
        return 1;
    }

    /** Returns what one purchase of the product brings: its price times its units. NaN if it has no price. */
    default double revenuePerPurchase(int product) {
        return price(product) * unitsPerPurchase(product);
    }

    /** Tells whether there are both prices and costs, and so a profit. */
    default boolean hasCosts() {
        return false;
    }

    /** Returns what one unit of the product costs the shop; NaN if that is not known. */
    default double cost(int product) {
        return Double.NaN;
    }

    /** Returns how much the product draws the users of a segment; 1 unless the table or an edit says otherwise. */
    double appeal(int segment, int product);
}
