package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import sapwalk.params.Parameters;

class BalanceTest {
    /** Every pair is linked, so there are 1,140 triangles. */
    private static final Parameters COMPLETE = Parameters.parse("""
            networks: 3
            runs: 10
            network: {nodes: 20, positive: {meanDegree: 10}, negative: {meanDegree: 9}}
            """);

    @Test
    void theResultsGiveTheShareThatWasReached() {
        assertThat(balancedShare(COMPLETE.with("network.balance", 0.7))).isCloseTo(0.7, within(1.5 / 1140));
    }

    @Test
    void aShareOutOfReachIsNotReportedAsReached() {
        // By Mantel's theorem, more than 100 positive links among 20 nodes make a triangle, and it is balanced.
        Parameters parameters = COMPLETE.with("network.positive.meanDegree", 12).with("network.negative.meanDegree", 7);

        assertThat(balancedShare(parameters.with("network.balance", 0))).isStrictlyBetween(0.0, 0.5);
    }

    @Test
    void trianglesAreCountedOnlyWhenSignsAreMoved() {
        assertThat(balancedShare(COMPLETE)).isNaN();
        assertThat(balancedShare(COMPLETE.with("network.shuffleSigns", true))).isBetween(0.4, 0.6);
    }

    private static double balancedShare(Parameters parameters) {
        return Batch.of(parameters).run().rows("network").get(0).number("balanced_share");
    }
}
