package sapwalk.gui.internal.layout;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns random positions into a rough map of the network. Forces act locally: from a random start they leave a lattice
 * or a chain of communities folded over itself.
 */
final class SpectralLayout {
    private static final int ROUNDS = 100;

    private SpectralLayout() {}

    /** Moves nodes towards their neighbours again and again, which is power iteration towards the spectral layout. */
    static void unfold(DrawnGraph graph, double[] xs, double[] ys) {
        double[] noiseX = xs.clone();
        double[] noiseY = ys.clone();
        for (int round = 0; round < ROUNDS; round++) {
            average(graph, xs);
            spreadEvenly(xs);
            average(graph, ys);
            decorrelate(ys, xs);
            spreadEvenly(ys);
        }
        // Nodes with the same neighbours have come to lie on one line, which no force would break.
        Arrays.setAll(xs, slot -> xs[slot] + noiseX[slot] / 20);
        Arrays.setAll(ys, slot -> ys[slot] + noiseY[slot] / 20);
    }

    private static void average(DrawnGraph graph, double[] values) {
        double[] sums = values.clone();
        int[] counts = new int[values.length];
        for (int link = 0; link < graph.links(); link++) {
            if (!graph.isNegative(link)) {
                sums[graph.from(link)] += values[graph.to(link)];
                sums[graph.to(link)] += values[graph.from(link)];
                counts[graph.from(link)]++;
                counts[graph.to(link)]++;
            }
        }
        Arrays.setAll(values, slot -> sums[slot] / (1 + counts[slot]));
    }

    private static void decorrelate(double[] values, double[] from) {
        double shared = 0;
        double size = Double.MIN_NORMAL;
        for (int slot = 0; slot < values.length; slot++) {
            shared += values[slot] * from[slot];
            size += from[slot] * from[slot];
        }
        double share = shared / size;
        Arrays.setAll(values, slot -> values[slot] - share * from[slot]);
    }

    /** Replaces values by their ranks around 0, so that a few outliers cannot squeeze the rest into a point. */
    private static void spreadEvenly(double[] values) {
        int[] order = IntStream.range(0, values.length).toArray();
        DoubleArrays.radixSortIndirect(order, values, true);
        for (int rank = 0; rank < order.length; rank++) {
            values[order[rank]] = (2.0 * rank + 1 - order.length) / Math.sqrt(order.length);
        }
    }
}
