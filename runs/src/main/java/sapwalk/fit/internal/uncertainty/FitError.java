package sapwalk.fit.internal.uncertainty;

import sapwalk.runs.internal.sums.Ratio;

/** The error that the fit leaves in one estimate, from how the estimate scatters over the {@link FitDraws}. */
public final class FitError {
    /** How many standard errors a 95% interval reaches to each side. */
    public static final double INTERVAL_FACTOR = Ratio.intervalFactor(FitDraws.COUNT);

    private final double sizeError;
    private int draws;
    private double mean;
    private double squares;
    private double noise;

    FitError(double sizeError) {
        this.sizeError = sizeError;
    }

    /** Takes the estimate on one drawn shop, with its error of simulation. Each draw must have runs of its own. */
    public void add(double estimate, double simulationError) {
        if (Double.isFinite(estimate + simulationError)) {
            double offset = estimate - mean;
            draws++;
            mean += offset / draws;
            squares += offset * (estimate - mean);
            noise += (simulationError * simulationError - noise) / draws;
        }
    }

    /** Returns 0 if fewer than two draws had an estimate. */
    public double standardError() {
        if (draws < 2) {
            return 0;
        }
        // A scatter that the noise of the draws could hide is taken to be there.
        double hidden = noise * Math.sqrt(2.0 / (draws - 1));
        double variance = Math.max(hidden, squares / (draws - 1) - noise);
        // The draws leave the sizes of baskets as they are, and any amount per user grows with those.
        return Math.hypot(Math.sqrt(variance), sizeError * mean);
    }

    /** Returns how far the 95% interval reaches to each side. */
    public double reach() {
        return INTERVAL_FACTOR * standardError();
    }
}
