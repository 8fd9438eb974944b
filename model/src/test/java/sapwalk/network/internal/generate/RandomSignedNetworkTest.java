package sapwalk.network.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;
import sapwalk.internal.RandomStream;
import sapwalk.model.Scenario;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/** The builder refuses loops and repeated pairs, so each network made here is also shown to be simple. */
class RandomSignedNetworkTest {
    @Property(seed = "1", tries = 150)
    void eachLayerHasExactlyItsLinksUpToACompleteNetwork(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 40) int nodes,
            @ForAll @DoubleRange(min = 0, max = 1) double positiveShare,
            @ForAll @DoubleRange(min = 0, max = 1) double negativeShare,
            @ForAll NetworkKeys.Model positiveModel,
            @ForAll NetworkKeys.Model negativeModel) {
        int pairs = nodes * (nodes - 1) / 2;
        int positive = (int) (positiveShare * pairs);
        int negative = (int) (negativeShare * (pairs - positive));

        SignedNetwork network = generate(
                "{seed: %d, network: {nodes: %d, positive: {model: %s, meanDegree: %s, exponent: 2.01},"
                        + " negative: {model: %s, meanDegree: %s}}}",
                seed, nodes, positiveModel, 2.0 * positive / nodes, negativeModel, 2.0 * negative / nodes);

        assertThat(network.positive().links()).isEqualTo(positive);
        assertThat(network.negative().links()).isEqualTo(negative);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 3, 4})
    void scaleFreeDegreesFollowTheHiddenParameters(double exponent) {
        int nodes = 50_000;
        SignedNetwork network = generate("network: {nodes: %d, positive: {model: sf, exponent: %s}}", nodes, exponent);

        // A node is isolated with probability exp(-its expected degree), and that count depends on the exponent.
        double[] hidden = IntStream.rangeClosed(1, nodes)
                .mapToDouble(i -> Math.pow(i, -1 / (exponent - 1)))
                .toArray();
        double scale = 4 * nodes / Arrays.stream(hidden).sum();
        double expected = Arrays.stream(hidden).map(h -> Math.exp(-scale * h)).sum();
        long isolated = Arrays.stream(degrees(network, network.positive()))
                .filter(d -> d == 0)
                .count();
        assertThat((double) isolated).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }

    @Property(seed = "2", tries = 40)
    void aCorrelatedLayerKeepsEveryDegree(
            @ForAll long seed, @ForAll NetworkKeys.Model model, @ForAll @DoubleRange(min = 0, max = 1) double rho) {
        SignedNetwork network =
                generate("{seed: %d, network: {positive: {model: %s}, degreeCorrelation: %s}}", seed, model, rho);
        int[] positive = degrees(network, network.positive());
        int[] negative = degrees(network, network.negative());

        assertThat(IntStream.range(0, 1000)
                        .filter(node -> positive[node] == negative[node])
                        .count())
                .isGreaterThanOrEqualTo(Math.round(1000 * rho));
        Arrays.sort(positive);
        Arrays.sort(negative);
        assertThat(negative).isEqualTo(positive);
    }

    @Test
    void degreesThatCannotBePlacedGetAMessage() {
        assertThatThrownBy(() -> generate("network: {nodes: 40, positive: {meanDegree: 19}, degreeCorrelation: 1}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be placed");
    }

    @Test
    void theSearchForAnImpossibleSequenceEnds() {
        // Two nodes of degree 2 with no one else to link to.
        assertThat(ConfigurationModel.place(new int[] {2, 2, 0, 0}, new LinkSet(4, 4), new RandomStream()))
                .isEmpty();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static SignedNetwork generate(String yaml, Object... values) {
        return Scenario.of(Parameters.parse(String.format(Locale.ROOT, yaml, values)))
                .network(0);
    }

    private static int[] degrees(SignedNetwork network, Layer layer) {
        return IntStream.range(0, network.nodes()).map(layer::degree).toArray();
    }
}
