package sapwalk.gui.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.model.SapModel;
import sapwalk.network.Layer;
import sapwalk.params.Segment;

/** Ranks a product's neighbours, for where there is room for only a few. */
public final class Neighbours {
    private Neighbours() {}

    /**
     * Returns the neighbours by the link's weight times their mean appeal, as a user weighs them. By weight alone, a
     * fitted shop would lead with products that hardly sell.
     */
    public static int[] strongestFirst(SapModel model, Layer layer, int node) {
        List<Segment> segments = model.parameters().segments();
        double[] strengths = new double[layer.degree(node)];
        for (int segment = 0; segment < segments.size(); segment++) {
            for (int i = 0; i < strengths.length; i++) {
                strengths[i] += segments.get(segment).share()
                        * layer.weight(node, i)
                        * model.products().appeal(segment, layer.neighbour(node, i));
            }
        }
        int[] order = IntStream.range(0, strengths.length).toArray();
        IntArrays.stableSort(order, (one, other) -> Double.compare(strengths[other], strengths[one]));
        return Arrays.stream(order).map(i -> layer.neighbour(node, i)).toArray();
    }
}
