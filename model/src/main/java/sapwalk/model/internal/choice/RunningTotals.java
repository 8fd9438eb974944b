package sapwalk.model.internal.choice;

import java.util.function.IntToDoubleFunction;
import sapwalk.internal.RandomStream;

/** Weights that are listed anew for each draw or two, and searched by halving. */
public final class RunningTotals implements Weights {
    private final double[] totals;
    private int count;

    RunningTotals(int most) {
        totals = new double[most];
    }

    public static RunningTotals of(double[] weights) {
        RunningTotals all = new RunningTotals(weights.length);
        all.fill(weights.length, i -> weights[i]);
        return all;
    }

    RunningTotals fill(int size, IntToDoubleFunction weight) {
        double total = 0;
        for (int i = 0; i < size; i++) {
            total += weight.applyAsDouble(i);
            totals[i] = total;
        }
        count = size;
        return this;
    }

    /** Returns the array, for a caller too hot for {@link #fill} to write so many totals into. */
    double[] resize(int size) {
        count = size;
        return totals;
    }

    @Override
    public double total() {
        return count == 0 ? 0 : totals[count - 1];
    }

    @Override
    public int draw(RandomStream random) {
        long point = Double.doubleToRawLongBits(pointAt(random.nextDouble(), total()));
        int low = 0;
        for (int left = count; left > 1; left -= left / 2) {
            low += (left / 2) & -isPassed(Double.doubleToRawLongBits(totals[low + left / 2 - 1]), point);
        }
        return low;
    }

    /** Returns the place of a uniform number among running totals, always below the last. */
    static double pointAt(double uniform, double total) {
        double point = uniform * total;
        return point < total ? point : Math.nextDown(total);
    }

    /** Returns 1 if a total is at most the point and 0 if not, without a branch. Doubles from 0 up sort as their bits. */
    static int isPassed(long totalBits, long pointBits) {
        return (int) ((totalBits - pointBits - 1) >>> 63);
    }
}
