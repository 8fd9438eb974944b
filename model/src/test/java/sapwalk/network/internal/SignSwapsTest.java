package sapwalk.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.RandomStream;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class SignSwapsTest {
    private static final Parameters DENSE =
            Parameters.parse("network: {nodes: 60, positive: {meanDegree: 8}, negative: {meanDegree: 6}}");

    private final RandomStream random = RandomStream.forNetwork(1, 0, 0);

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.4, 0.6, 0.8})
    void reachesTheShareAndKeepsTheLinks(double share) {
        SignedNetwork before = network(DENSE);
        SignedNetwork after = network(DENSE.with("network.balance", share));

        int[] counts = countOverAllTriples(after);
        assertThat((long) counts[1]).isEqualTo(Math.round(share * counts[0]));
        assertThat(SignSwaps.balancedShare(after)).isEqualTo((double) counts[1] / counts[0]);
        assertThat(after.negative().links()).isEqualTo(before.negative().links());
        assertThat(pairs(after)).containsExactlyInAnyOrderElementsOf(pairs(before));
    }

    @Test
    void theLedgerFollowsEverySwap() {
        SignedLinks links = new SignedLinks(network(DENSE.with("network.nodes", 16)));
        BalanceCounter ledger = new BalanceCounter(links);
        for (int swap = 0; swap < 500; swap++) {
            int[] positive = links.withSign(1);
            int[] negative = links.withSign(-1);
            ledger.swap(positive[random.nextInt(positive.length)], negative[random.nextInt(negative.length)]);
            assertThat(ledger.balanced()).isEqualTo(countOverAllTriples(links.toNetwork())[1]);
        }
    }

    @Test
    void findsTwoCampsAgainAfterAShuffle() {
        NetworkBuilder camps = SignedNetwork.builder(12);
        for (int a = 0; a < 12; a++) {
            for (int b = 0; b < a; b++) {
                camps.link(a, b, a % 2 == b % 2 ? 1 : -1);
            }
        }
        SignedNetwork shuffled = SignSwaps.shuffle(camps.build(), random);

        assertThat(SignSwaps.balancedShare(shuffled)).isLessThan(0.7);
        assertThat(SignSwaps.balancedShare(SignSwaps.balance(shuffled, 1, random)))
                .isEqualTo(1);
    }

    @Test
    void getsAsNearAsItCanToAShareOutOfReach() {
        // The one negative link lies in both triangles or in one, so at most half are balanced.
        SignedNetwork diamond = SignedNetwork.builder(4)
                .link(0, 1, -1)
                .link(0, 2, 1)
                .link(1, 2, 1)
                .link(0, 3, 1)
                .link(1, 3, 1)
                .build();

        assertThat(SignSwaps.balancedShare(SignSwaps.balance(diamond, 1, random)))
                .isEqualTo(0.5);
    }

    @Test
    void leavesANetworkWithoutTrianglesAlone() {
        SignedNetwork path =
                SignedNetwork.builder(3).link(0, 1, 1).link(1, 2, -1).build();

        assertThat(SignSwaps.balance(path, 1, random).sign(0, 1)).isEqualTo(1);
        assertThat(SignSwaps.balancedShare(path)).isNaN();
    }

    @Test
    void aShuffleGivesEveryLinkTheSameChanceAndMovesTheWeightWithTheSign() {
        SignedNetwork star = SignedNetwork.builder(4)
                .link(0, 1, -0.5)
                .link(0, 2, 3)
                .link(0, 3, 3)
                .build();
        int draws = 9000;
        double[] negative = new double[4];
        for (int draw = 0; draw < draws; draw++) {
            SignedNetwork shuffled = SignSwaps.shuffle(star, random);
            negative[shuffled.negative().neighbour(0, 0)]++;
            assertThat(shuffled.negative().weight(0, 0)).isEqualTo(0.5);
        }
        for (int leaf = 1; leaf < 4; leaf++) {
            assertThat(negative[leaf]).isCloseTo(draws / 3.0, within(4 * Math.sqrt(draws * 2 / 9.0)));
        }
    }

    private static SignedNetwork network(Parameters parameters) {
        return Scenario.of(parameters).network(0);
    }

    private static List<String> pairs(SignedNetwork network) {
        List<String> pairs = new ArrayList<>();
        network.forEachLink((source, target, weight) -> pairs.add(source + "-" + target));
        return pairs;
    }

    /** Returns the triangles, and those that are balanced. */
    private static int[] countOverAllTriples(SignedNetwork network) {
        int[] counts = new int[2];
        for (int a = 0; a < network.nodes(); a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    int product = network.sign(a, b) * network.sign(b, c) * network.sign(a, c);
                    counts[0] += Math.abs(product);
                    counts[1] += product > 0 ? 1 : 0;
                }
            }
        }
        return counts;
    }
}
