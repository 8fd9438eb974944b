package sapwalk.advice.internal.sample;

import sapwalk.advice.internal.problem.Problem;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.Ratio;

/**
 * A mean per user, from one number for each run.
 *
 * @param purchase what a typical purchase that counts adds to that number
 */
public record MeanPerUser(int usersPerRun, double purchase, long runs, double sum, double sumOfSquares) {
    /** Stands for no runs at all. */
    public static final MeanPerUser NONE = new MeanPerUser(1, 1, 0, 0, 0);

    /** Reads one index of a series of the objective's values, over so many runs. Runs that added nothing count as 0. */
public static MeanPerUser of(Problem problem, long runs, PartialSums sums, String series, int index) {
double unit = problem.unitOfValue();
return new MeanPerUser(problem.usersPerRun(), problem.typicalValue() / unit, runs, sums.sums(series + ".x").get(index) / unit, sums.sums(series + ".xx").get(index) / unit / unit);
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

    /** Returns how far the 95% interval reaches to each side. */
    public double reach() {
        return standardError() * Ratio.intervalFactor(runs);
    }
}
