package sapwalk.paper.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.theory.ErErTheory;
import sapwalk.theory.LengthDistribution;

/** How well the formulas for ER-ER fit. The paper gives no tolerance, so these are ours. */
final class TheoryClaims {
    /** Percent of the simulated value. */
    private static final int FITS = 5;

    /** Percentage points, between two cumulative distributions. */
    private static final int SAME_DISTRIBUTION = 2;

    /** Many walks reach these steps even where the negative layer is dense. */
    private static final List<Integer> STEPS = List.of(10, 25, 50);

    private static final List<Integer> DEGREES = List.of(2, 4, 8);
    private static final String EXCESS = "The percent by which theory exceeds simulation";

    private final List<Setting> settings;

    TheoryClaims(PaperNetworks networks) {
        settings = Stream.of(0, 4, 8)
                .map(degree -> networks.erEr(degree).labelled("E[D⁻] = " + degree))
                .toList();
    }

    List<Claim> ofPublished() {
        List<Measurement> degrees = settings.stream()
                .flatMap(setting -> STEPS.stream()
                        .map(step -> excess(
                                theory(setting).meanPositiveDegree(step),
                                Quantity.degreeLeft(setting, step),
                                ", t = " + step)))
                .toList();
        List<Measurement> sparse = visits(settings.subList(0, 1), ErErTheory::visitingProbability);
        List<Measurement> dense = visits(settings.subList(1, 3), ErErTheory::visitingProbability);
        return List.of(
                Claim.close("The formula for E[D⁺(t)] fits.", EXCESS, FITS, degrees),
                lengths("The formula for Pr[H = h] fits.", ErErTheory::lengths),
                Claim.close("The formula for v(k) fits without a negative layer.", EXCESS, FITS, sparse),
                Claim.close("The formula for v(k) fits with a negative layer.", EXCESS, FITS, dense),
                Claim.positive("With a negative layer the formula for v(k) is too high.", EXCESS, dense));
    }

    List<Claim> ofImproved() {
        return List.of(
                Claim.close(
                        "The corrected v(k) fits at every density.",
                        EXCESS,
                        FITS,
                        visits(settings, ErErTheory::correctedVisitingProbability)),
                lengths("The exact chain for Pr[H = h] fits.", ErErTheory::exactLengths));
    }

    private static List<Measurement> visits(List<Setting> chosen, ToDoubleBiFunction<ErErTheory, Integer> formula) {
        return chosen.stream()
                .flatMap(setting -> DEGREES.stream()
                        .map(degree -> excess(
                                formula.applyAsDouble(theory(setting), degree),
                                Quantity.visits(setting, degree),
                                ", k = " + degree)))
                .toList();
    }

    private Claim lengths(String statement, Function<ErErTheory, LengthDistribution> formula) {
        return Claim.close(
                statement,
                "The largest gap in Pr[H ≥ h], in percentage points,",
                SAME_DISTRIBUTION,
                settings.stream()
                        .map(setting -> largestGap(setting, formula.apply(theory(setting))))
                        .toList());
    }

    /**
     * The margin is the Dvoretzky–Kiefer–Wolfowitz bound. Walks on one network are not independent, so it counts them
     * as the number of independent walks that would give the same error in E[H].
     */
    private static Measurement largestGap(Setting setting, LengthDistribution theory) {
        Row summary = setting.rows("summary").get(0);
        double atLeast = 1;
        double gap = 0;
        double variance = 0;
        for (Row row : setting.rows("lengths")) {
            double deviation = row.number("length") - summary.number("mean_length");
            variance += row.number("probability") * deviation * deviation;
            atLeast -= row.number("probability");
            gap = Math.max(gap, Math.abs(atLeast - theory.atLeast((int) row.number("length") + 1)));
        }
        double error = summary.number("mean_length_se");
        double walks = Math.min(summary.number("walks"), variance / (error * error));
        return Measurement.withMargin(setting, gap, Math.sqrt(StrictMath.log(2 / Measurement.MISS) / (2 * walks)))
                .times(100);
    }

    private static Measurement excess(double predicted, Measurement simulated, String where) {
        return Measurement.exact(simulated.label() + where, predicted).percentOver(simulated);
    }

    private static ErErTheory theory(Setting setting) {
        // The theory is of the model without any extension, whose code a result does not have.
        Parameters plain = Parameters.defaults();
        for (Key<?> key :
                List.of(NetworkKeys.NODES, NetworkKeys.POSITIVE_MEAN_DEGREE, NetworkKeys.NEGATIVE_MEAN_DEGREE)) {
            plain = plain.with(key.name(), setting.point().get(key));
        }
        return ErErTheory.of(plain).orElseThrow();
    }
}
