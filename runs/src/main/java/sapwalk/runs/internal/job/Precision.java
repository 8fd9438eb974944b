package sapwalk.runs.internal.job;

import java.math.BigDecimal;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.Identity;

/**
 * How narrow the 95% intervals of the main measures are to be.
 *
 * @param share how far they may reach to each side, as a share of the measure
 * @param least the networks or, on a single one, the runs to start with
 */
public record Precision(double share, long least) {
    /** With fewer units an error is itself too uncertain, and stopping by it would spoil the intervals. */
    private static final int FEWEST_UNITS = 30;

    private static final int FEWEST_USERS = 1000;

    public Precision {
        if (!(share > 0 && share < 1)) {
            throw new BadInputException("the precision must be above 0 and below 100%, as in --precision 1%.");
        }
    }

    /** Reads such as "1%" or "0.01". */
    public static double parse(String text) {
        try {
            BigDecimal number =
                    new BigDecimal(text.replace("%", "").replace(',', '.').strip());
            return number.movePointLeft(text.contains("%") ? 2 : 0).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new BadInputException("--precision takes a share such as 1%, not '" + text + "'.", notANumber);
        }
    }

    /** Returns the key that counts the independent units. More runs on the same networks would leave their noise. */
    public static Key<?> units(Parameters parameters) {
        return parameters.points().stream().allMatch(point -> point.networks() == 1) ? RunKeys.RUNS : RunKeys.NETWORKS;
    }

    long start(Parameters parameters) {
        Parameters first = parameters.points().get(0);
        long users = first.get(MarketKeys.USERS) * (units(parameters).equals(RunKeys.RUNS) ? 1 : first.runs());
        return Math.max(least, Math.max(FEWEST_UNITS, FEWEST_USERS / users));
    }

    /** Returns one that starts with the count that the parameters have. */
    public static Precision beyond(Parameters parameters, double share) {
        Parameters first = parameters.points().get(0);
        return new Precision(share, units(parameters).equals(RunKeys.RUNS) ? first.runs() : first.networks());
    }

    public static Identity addTo(Identity identity, Optional<Precision> precision) {
        return precision
                .map(wanted -> identity.with("--precision", wanted.share + " from " + wanted.least))
                .orElse(identity);
    }
}
