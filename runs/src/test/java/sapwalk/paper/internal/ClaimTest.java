package sapwalk.paper.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
    private static Measurement estimate(double value, double margin, long seed) {
        return new Measurement("", value, margin, Set.of(seed));
    }

    private static ClaimVerdict falling(Measurement... chain) {
        return Claim.falling("", "", List.of(List.of(chain))).verdict();
    }

    @Test
    void aSharedSeedWidensTheMarginOfADifference() {
        assertThat(falling(estimate(6, 3, 1), estimate(0, 4, 2))).isEqualTo(ClaimVerdict.HOLDS);
        assertThat(falling(estimate(6, 3, 1), estimate(0, 4, 1))).isEqualTo(ClaimVerdict.NOT_RESOLVED);
    }

    @Test
    void oneReversedStepRefutesAnOrder() {
        assertThat(falling(estimate(9, 1, 1), estimate(9, 1, 2), estimate(3, 1, 3), estimate(6, 1, 4)))
                .isEqualTo(ClaimVerdict.DOES_NOT_HOLD);
    }

    @Test
    void aPercentageCarriesBothMargins() {
        Measurement excess = estimate(60, 1.5, 1).percentOver(estimate(30, 1, 2));

        assertThat(excess.value()).isEqualTo(100);
        assertThat(excess.margin()).isCloseTo(200 * Math.hypot(1.5 / 60, 1.0 / 30), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"-3,1,HOLDS", "0,6,NOT_RESOLVED", "6,2,NOT_RESOLVED", "-7,1,DOES_NOT_HOLD", "0,NaN,NOT_RESOLVED"})
    void aFitNeedsItsWholeIntervalWithinTheTolerance(double deviation, double margin, ClaimVerdict verdict) {
        assertThat(Claim.close("", "", 5, List.of(estimate(deviation, margin, 1)))
                        .verdict())
                .isEqualTo(verdict);
    }
}
