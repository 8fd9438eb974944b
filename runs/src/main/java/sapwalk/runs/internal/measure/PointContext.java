package sapwalk.runs.internal.measure;

import sapwalk.network.SignedNetwork;
import sapwalk.products.internal.ProductColumns;

/** What the measures of a point need to know besides its parameters. */
public interface PointContext {

    /** Tells whether any point of the batch has a product table. All points must write the same columns. */
    boolean hasProductTable();

    /** Tells whether the nodes of any point have labels. Known only where tables are written. */
    boolean hasLabels();

    /** Tells whether the note is new to this batch. */
    boolean isNews(String note);

    /** Returns the point's first network, which may have to be made again. */
    SignedNetwork network();

    /** Returns that network's products. */
    ProductColumns products();
}
