package sapwalk.model.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.internal.Binary;
import sapwalk.model.Scenario;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.Parameters;

/** Against a plain set, on networks whose sizes lie on both sides of what 16 bits hold. */
class ViewsTest {
    @ParameterizedTest
    @CsvSource({
        "512,   sf, 9,   false, StampedView",
        "65534, er, 0.5, false, StampedView",
        "66000, sf, 4,   false, StampedView",
        "512,   sf, 9,   true,  ByteView",
        "65534, er, 0.5, true,  ByteView",
        "65535, er, 0.5, true,  BitView",
        "66000, sf, 4,   true,  BitView"
    })
    void aViewLacksExactlyWhatWasStruck(int nodes, String model, double meanDegree, boolean logged, String kind) {
        Map<String, Object> layer = Map.of("model", model, "meanDegree", meanDegree);
        SignedNetwork network = Scenario.of(
                        Parameters.defaults().with("network", Map.of("nodes", nodes, "negative", layer)))
                .network(0);
        ReusableView view = ReusableView.of(network, logged);
        assertThat(view.getClass().getSimpleName()).isEqualTo(kind);
        SplittableRandom random = new SplittableRandom(1);

        for (int steps : new int[] {40, 2, 1, 40}) {
            view.restore();
            BitSet struck = new BitSet();
            List<Integer> struckAtStep = new ArrayList<>();
            for (int node = nodes - 1; struckAtStep.size() < steps; node = random.nextInt(nodes)) {
                assertThat(view.contains(node)).isEqualTo(!struck.get(node));
                if (!struck.get(node)) {
                    struckAtStep.add(struck.cardinality());
                    buy(node, view, struck, network.negative());
                }
            }

            assertThat(view.struckSingly()).isEqualTo(struck.stream().toArray());
            if (view instanceof LoggedView logging) {
                StrikeLog log = logging.log;
                assertThat(IntStream.range(0, log.size())
                                .map(log::node)
                                .sorted()
                                .toArray())
                        .isEqualTo(struck.stream().toArray());
                assertThat(IntStream.range(0, log.steps()).map(log::sizeAtStep)).isEqualTo(struckAtStep);
            }
            // Left unmarked, for the next user not to inherit.
            view.strikeSubstitutesOf(random.nextInt(nodes));
        }
    }

    @ParameterizedTest
    @CsvSource({"2000, 0, PrivateBits", "2000, 2000000000, CompactView", "70000, 0, CompactView"})
    void soDoesThatOfAUserInACrowd(int nodes, int seat, String kind) throws IOException {
        SignedNetwork network = Scenario.of(Parameters.parse("network: {negative: {model: sf, meanDegree: 12}}")
                        .with("network.nodes", nodes))
                .network(0);
        View view = View.bySeat(network, 100_000).apply(seat);
        assertThat(view.getClass().getSimpleName()).isEqualTo(kind);

        for (int first : new int[] {nodes - 1, 3}) {
            view.restore();
            BitSet struck = new BitSet();
            for (int node = first; node >= 0; node -= nodes / 50) {
                buy(node, view, struck, network.negative());
                view.strikeIf(node / 2, node % 2);
                struck.set(node / 2, struck.get(node / 2) || node % 2 == 1);
            }
            View saved = View.whole(network);
            saved.read(Binary.from(Binary.toBytes(view::write)));

            assertThat(IntStream.range(0, nodes)).allMatch(node -> view.contains(node) != struck.get(node));
            assertThat(IntStream.range(0, nodes)).allMatch(node -> saved.contains(node) != struck.get(node));
        }
    }

    private static void buy(int node, View view, BitSet struck, Layer negative) {
        view.beginStep();
        view.strike(node);
        view.strikeSubstitutesOf(node);
        struck.set(node);
        for (int i = 0; i < negative.degree(node); i++) {
            struck.set(negative.neighbour(node, i));
        }
    }
}
