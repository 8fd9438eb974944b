package sapwalk.products;

import java.util.List;

/** The categories, prices and appeal of a network's nodes. A product's name is the node's label. Immutable. */
public interface Products {
    /** Returns the categories in the order of the product table. */
    List<String> categories();

    /** Returns the product's category; empty text if it has none. */
    String category(int product);

    boolean hasPrices();

    /** Returns the product's price; NaN if it has none. */
    double price(int product);

    /** Returns how much the product draws the users of a segment; 1 unless the table or an edit says otherwise. */
    double appeal(int segment, int product);
}
