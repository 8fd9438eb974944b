package sapwalk.gui.internal.layout;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.model.SapModel;
import sapwalk.network.Layer;
import sapwalk.params.Segment;
import sapwalk.products.Products;

/** The appeal of a model's products to its segments, each weighted by its share. It decides what is shown first. */
public final class Appeals {
    private final Products products;
    private final double[] shares;

    public Appeals(SapModel model) {
        products = model.products();
        shares = model.parameters().segments().stream()
                .mapToDouble(Segment::share)
                .toArray();
    }

    public double mean(int node) {
        double sum = 0;
        for (int segment = 0; segment < shares.length; segment++) {
            sum += shares[segment] * products.appeal(segment, node);
        }
        return sum;
    }

    /** Returns a number in proportion to how often two products would be bought together if they had no link. */
    double together(int one, int other) {
        double sum = 0;
        for (int segment = 0; segment < shares.length; segment++) {
            sum += shares[segment] * products.appeal(segment, one) * products.appeal(segment, other);
        }
        return sum;
    }

    /**
     * Returns a node's neighbours by the link's weight times their mean appeal, as a user weighs them. By weight alone,
     * a fitted shop would lead with products that hardly sell.
     */
    public int[] strongestNeighbours(Layer layer, int node) {
        double[] strengths = new double[layer.degree(node)];
        Arrays.setAll(strengths, i -> layer.weight(node, i) * mean(layer.neighbour(node, i)));
        int[] order = IntStream.range(0, strengths.length).toArray();
        IntArrays.stableSort(order, (one, other) -> Double.compare(strengths[other], strengths[one]));
        return Arrays.stream(order).map(i -> layer.neighbour(node, i)).toArray();
    }
}
