package sapwalk.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.params.Parameters;

class ErErTheoryTest {
    /** The values come from a separate program, and hold to their last digit. */
    @ParameterizedTest
    @CsvSource({
        "0, 45.4170, 45.4170, 3.7998, 0.04728, 0.04649",
        "4, 31.9649, 31.9726, 3.0912, 0.03668, 0.03305",
        "8, 26.1639, 26.1708, 2.5104, 0.03181, 0.02724"
    })
    void givesTheReferenceValues(
            double negativeDegree, double length, double exact, double degree, double visits, double corrected) {
        ErErTheory theory = ErErTheory.of(1000, 4, negativeDegree, 1);

        assertThat(theory.lengths().mean()).isCloseTo(length, within(5e-5));
        assertThat(theory.exactLengths().mean()).isCloseTo(exact, within(5e-5));
        assertThat(theory.meanPositiveDegree(50)).isCloseTo(degree, within(5e-5));
        assertThat(theory.visitingProbability(4)).isCloseTo(visits, within(5e-6));
        assertThat(theory.correctedVisitingProbability(4)).isCloseTo(corrected, within(5e-6));
    }

    @Test
    void theChainHoldsOnASmallDenseNetwork() {
        assertThat(ErErTheory.of(30, 4, 8, 1).exactLengths().mean()).isCloseTo(3.8019, within(5e-5));
    }

    @Test
    void aPruningProbabilityThinsTheNegativeLayer() {
        assertThat(ErErTheory.of(1000, 4, 8, 0.5).exactLengths().mean())
                .isEqualTo(ErErTheory.of(1000, 4, 4, 1).exactLengths().mean());
    }

    @Test
    void correctedVisitsAddUpToThePurchases() {
        ErErTheory theory = ErErTheory.of(1000, 4, 8, 1);
        double purchases = 0;
        double poisson = Math.exp(-4);
        for (int degree = 0; degree < 40; degree++) {
            purchases += 1000 * poisson * theory.correctedVisitingProbability(degree);
            poisson *= 4.0 / (degree + 1);
        }
        assertThat(purchases / (theory.lengths().mean() + 1)).isCloseTo(1, within(0.01));
    }

    @Test
    void keepsItsDigitsAsTheNegativeLayerVanishes() {
        assertThat(ErErTheory.of(1_000_000, 4, 0, 1).nodesLeft(50)).isEqualTo(999_950);
        assertThat(ErErTheory.of(1_000_000, 4, 1e-12, 1).nodesLeft(50)).isCloseTo(999_950, within(1e-6));
    }

    @Test
    void largeNetworksApproachTheGeometricLimit() {
        ErErTheory theory = ErErTheory.of(100_000_000, 4, 4, 1);

        assertThat(theory.lengths().mean()).isCloseTo(Math.exp(4) - 1, within(0.002));
        assertThat(theory.exactLengths().mean()).isCloseTo(theory.lengths().mean(), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "2,1,0", "2,0,1", "10,9,0", "10,4,5", "10,0,4", "5000,500,4000", "1000000,4,4"})
    void staysAProbabilityAtTheExtremes(int nodes, double positiveDegree, double negativeDegree) {
        ErErTheory theory = ErErTheory.of(nodes, positiveDegree, negativeDegree, 1);

        assertThat(theory.lengths().atLeast(0)).isCloseTo(1, within(1e-9));
        assertThat(theory.exactLengths().atLeast(0)).isCloseTo(1, within(1e-9));
        assertThat(theory.visitingProbability((int) positiveDegree)).isBetween(1.0 / nodes, 1.0);
        assertThat(theory.correctedVisitingProbability((int) positiveDegree)).isBetween(1.0 / nodes, 1.0);
    }

    @Test
    void aCostlyChainIsDeclined() {
        assertThat(ErErTheory.of(1_000_000, 20, 4, 1).exactLengthsWithin(100_000_000))
                .isEmpty();
        assertThat(ErErTheory.of(1000, 4, 4, 1).exactLengthsWithin(100_000_000)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "walk.pruningProbability=0.5, true",
        "market.users=10, true",
        "network.dropNegative=true, true",
        "network.negative.model=sf, false",
        "network.degreeCorrelation=0, false",
        "network.largestComponent=true, false",
        "walk.stopProbability=0.1, false",
        "walk.start=degree, false",
        "market.stock=3, false",
        "sweep.seed=[1], false"
    })
    void appliesToThePlainWalkOnErErAlone(String assignment, boolean applies) {
        assertThat(ErErTheory.of(Parameters.defaults().withAssignment(assignment))
                        .isPresent())
                .isEqualTo(applies);
    }

    @Test
    void refusesDegreesThatDoNotFit() {
        assertThatThrownBy(() -> ErErTheory.of(5, 4, 4, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("5 nodes");
    }
}
