package sapwalk.network.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The spread of one layer's degrees over all nodes.
 *
 * @param sd the standard deviation of the population
 * @param zero the nodes without a link in this layer
 */
public record Degrees(double mean, double sd, int min, double median, int max, int zero) {
    public static Degrees of(Layer layer, int nodes) {
        int[] sorted = IntStream.range(0, nodes).map(layer::degree).sorted().toArray();
        return new Degrees(
                layer.meanDegree(),
                Math.sqrt(covariance(layer, layer, nodes)),
                sorted[0],
                (sorted[(nodes - 1) / 2] + sorted[nodes / 2]) / 2.0,
                sorted[nodes - 1],
                (int) Arrays.stream(sorted).filter(degree -> degree == 0).count());
    }

    /** Returns Pearson's correlation of the nodes' positive and negative degrees, unless either never varies. */
    public static OptionalDouble correlation(SignedNetwork network) {
        Layer positive = network.positive();
        Layer negative = network.negative();
        int nodes = network.nodes();
        double scale = Math.sqrt(covariance(positive, positive, nodes) * covariance(negative, negative, nodes));
        return scale == 0 ? OptionalDouble.empty() : OptionalDouble.of(covariance(positive, negative, nodes) / scale);
    }

    private static double covariance(Layer one, Layer other, int nodes) {
        double oneMean = one.meanDegree();
        double otherMean = other.meanDegree();
        return IntStream.range(0, nodes)
                        .mapToDouble(node -> (one.degree(node) - oneMean) * (other.degree(node) - otherMean))
                        .sum()
                / nodes;
    }
}
