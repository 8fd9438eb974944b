package sapwalk.advice.internal.sample;

import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.Ratio;

/**
 * A mean per user, from one number for each run.
 *
 * @param purchase what a typical purchase that counts adds to that number
 */
public record MeanPerUser(int usersPerRun, double purchase, long runs, double sum, double sumOfSquares) {
    /** Wilson's interval allows for z² events more than were seen. */
    private static final double UNSEEN_EVENTS = 1.96 * 1.96;

    /** That allowance shrinks to nothing as the runs show this many times as much. */
    private static final double AMPLY_SEEN = 10;

    /** Stands for no runs at all. */
    public static final MeanPerUser NONE = new MeanPerUser(1, 1, 0, 0, 0);

    /** Reads one index of a series of the objective's values, over so many runs. Runs that added nothing count as 0. */
    public static MeanPerUser of(Problem problem, long runs, PartialSums sums, String series, int index) {
        double unit = problem.unitOfValue();
        return new MeanPerUser(
                problem.usersPerRun(),
                problem.typicalValue(),
                runs,
                sums.sums(series + ".x").get(index) / unit,
                sums.sums(series + ".xx").get(index) / unit / unit);
    }

    public MeanPerUser plus(MeanPerUser more) {
        return new MeanPerUser(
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

    public Advice.Baseline toBaseline() {
        return new Advice.Baseline(mean(), standardError(), runs);
    }

    /**
     * Returns this change with its interval. Where few runs changed, the interval allows for a few more that would each
     * have changed by the largest purchase at stake.
     */
    public Advice.Gain toGain(double largestPurchase) {
        double n = (double) runs;
        double unseen =
                UNSEEN_EVENTS * largestPurchase * largestPurchase - purchase * purchase - sumOfSquares / AMPLY_SEEN;
        double error = Math.hypot(standardError(), Math.sqrt(Math.max(0, unseen) / (n - 1) / n) / usersPerRun);
        return new Advice.Gain(mean(), standardError(), error * Ratio.intervalFactor(runs));
    }
}
