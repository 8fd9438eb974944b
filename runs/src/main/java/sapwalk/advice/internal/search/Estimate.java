package sapwalk.advice.internal.search;

import sapwalk.runs.internal.measure.Ratio;

/** A mean per user, from the exact sums of one whole number for each run. */
public record Estimate(int usersPerRun, long runs, long sum, long sumOfSquares) {
    static Estimate none(int usersPerRun) {
        return new Estimate(usersPerRun, 0, 0, 0);
    }

    Estimate plus(Estimate ofOtherRuns) {
        return new Estimate(
                usersPerRun,
                runs + ofOtherRuns.runs,
                sum + ofOtherRuns.sum,
                Math.addExact(sumOfSquares, ofOtherRuns.sumOfSquares));
    }

    public double mean() {
        return (double) sum / (double) runs / usersPerRun;
    }

    /** Counts one more run that is off by a purchase, so that a change too rare to be seen is not ruled out. */
    public double standardError() {
        double n = (double) runs;
        double squares = Math.max(0, (double) sumOfSquares - (double) sum * (double) sum / n) + 1;
        return Math.sqrt(squares / (n - 1) / n) / usersPerRun;
    }

    /** Returns how far the 95% interval reaches to each side. */
    public double reach() {
        return standardError() * Ratio.intervalFactor(runs);
    }
}
