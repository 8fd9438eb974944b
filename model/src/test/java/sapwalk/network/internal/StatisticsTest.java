package sapwalk.network.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.Subnetworks;

class StatisticsTest {
    /** A positive path 0-1-2 and pair 3-4, negative links from 0 to 2 and 3, and node 5 alone. */
    private final SignedNetwork small = SignedNetwork.builder(6)
            .link(0, 1, 1)
            .link(1, 2, 1)
            .link(3, 4, 1)
            .link(0, 2, -1)
            .link(0, 3, -1)
            .build();

    @Test
    void describesDegrees() {
        assertThat(Degrees.of(small.positive(), 6)).isEqualTo(new Degrees(1, Math.sqrt(1.0 / 3), 0, 1, 2, 1));
        assertThat(Degrees.of(small.negative(), 6).median()).isEqualTo(0.5);
    }

    @Test
    void correlatesDegreesThatVary() {
        SignedNetwork opposed =
                SignedNetwork.builder(4).link(0, 1, 1).link(2, 3, -1).build();
        assertThat(Degrees.correlation(opposed)).hasValue(-1);
        assertThat(Degrees.correlation(Subnetworks.withoutNegativeLinks(opposed)))
                .isEmpty();
    }

    @Test
    void findsComponents() {
        assertThat(Components.of(6, small.positive())).isEqualTo(new Components(3, 3, 1));
        assertThat(Components.of(6, small.positive(), small.negative())).isEqualTo(new Components(2, 5, 1));
    }

    @Property(tries = 100, seed = "1")
    void countsTheTrianglesThatTryingEveryTripleFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(20);
        int[][] signs = new int[nodes][nodes];
        NetworkBuilder builder = SignedNetwork.builder(nodes);
        Long[] expected = {0L, 0L, 0L, 0L};
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                signs[a][b] = random.nextInt(3) - 1;
                if (signs[a][b] != 0) {
                    builder.link(a, b, signs[a][b]);
                }
                for (int c = 0; c < b; c++) {
                    if (signs[a][b] * signs[a][c] * signs[b][c] != 0) {
                        expected[(3 - signs[a][b] - signs[a][c] - signs[b][c]) / 2]++;
                    }
                }
            }
        }
        Triangles triangles = Triangles.of(builder.build());
        assertThat(triangles.byNegativeLinks()).containsExactly(expected);
        assertThat(triangles.balanced()).isEqualTo(expected[0] + expected[2]);
    }
}
