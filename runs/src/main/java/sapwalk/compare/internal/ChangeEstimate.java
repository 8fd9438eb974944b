package sapwalk.compare.internal;

import java.util.List;
import sapwalk.fit.internal.uncertainty.FitError;

/**
 * One amount per user before and after, and its change.
 *
 * @param runError the standard error of the paired differences between runs
 * @param eventSize what one more differing event, in one run, would add to the change
 * @param fitError the standard error that the fit of the shop leaves; 0 where that is not known
 */
record ChangeEstimate(double before, double after, double change, double runError, double eventSize, double fitError) {
    private static final double Z = 1.96;

    ChangeEstimate(double before, double after, double change, double runError, double eventSize) {
        this(before, after, change, runError, eventSize, 0);
    }

    ChangeEstimate withFitError(double error) {
        return new ChangeEstimate(before, after, change, runError, eventSize, error);
    }

    /** Allows for z² more events, as Wilson's interval does, so that a change too rare to be seen is not ruled out. */
    double simulationError() {
        return Math.hypot(runError, Z * eventSize);
    }

    double standardError() {
        return Math.hypot(runError, fitError);
    }

    /** Returns how far the 95% interval reaches to each side, given Student's t for the runs. */
    double reach(double factor) {
        return Math.hypot(factor * simulationError(), FitError.INTERVAL_FACTOR * fitError);
    }

    List<Object> cells(double factor) {
        return List.of(before, after, change, standardError(), change - reach(factor), change + reach(factor));
    }
}
