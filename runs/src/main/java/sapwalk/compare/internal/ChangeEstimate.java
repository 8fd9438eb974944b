package sapwalk.compare.internal;

import java.util.List;

/**
 * One amount per user, before and after.
 *
 * @param error the standard error of the paired differences
 * @param grain what one more event in one run would add to the change
 */
record ChangeEstimate(double before, double after, double change, double error, double grain) {
    private static final double Z = 1.96;

    /** Allows for z² events more, as Wilson's interval does, so that a change too rare to be seen is not ruled out. */
    double cautiousError() {
        return Math.hypot(error, Z * grain);
    }

    /** Takes Student's t for the interval. */
    List<Object> cells(double factor) {
        double reach = factor * cautiousError();
        return List.of(before, after, change, error, change - reach, change + reach);
    }
}
