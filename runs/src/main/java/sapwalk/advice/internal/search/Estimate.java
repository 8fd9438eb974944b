package sapwalk.advice.internal.search;

import sapwalk.runs.internal.sums.Ratio;

/**
 * A mean per user, from one number for each run.
 *
 * @param purchase what a typical purchase that counts adds to that number
 */
public record Estimate(int usersPerRun, double purchase, long runs, double sum, double sumOfSquares) {
    /** Stands for no runs at all. */
    static final Estimate NONE = new Estimate(1, 1, 0, 0, 0);

    Estimate plus(Estimate more) {
        return new Estimate(
                more.usersPerRun, more.purchase, runs + more.runs, sum + more.sum, sumOfSquares + more.sumOfSquares);
    }

    public double mean() {
        return sum / (double) runs / usersPerRun;
    }

    /** Counts one more run that is off by a purchase, so that a change too rare to be seen is not ruled out. */
    public double standardError() {
        double n = (double) runs;
        double squares = Math.max(0, sumOfSquares - sum * sum / n) + purchase * purchase;
        return Math.sqrt(squares / (n - 1) / n) / usersPerRun;
    }

    /** Returns how far the 95% interval reaches to each side. */
    public double reach() {
        return standardError() * Ratio.intervalFactor(runs);
    }
}
