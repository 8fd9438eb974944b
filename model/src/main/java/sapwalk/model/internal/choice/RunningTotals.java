package sapwalk.model.internal.choice;

import java.util.function.IntToDoubleFunction;
import sapwalk.internal.RandomStream;

/** Weights that are listed anew for each draw or two, and searched by halving. */
public final class RunningTotals {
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

    public double total() {
        return count == 0 ? 0 : totals[count - 1];
    }

    /** Returns an index whose weight is above 0. The total must be above 0. */
    public int draw(RandomStream random) {
        return indexOf(random.nextLong());
    }

    /** Returns the index that 64 random bits stand for: the first whose running total is above their point. */
    int indexOf(long number) {
        // Doubles from 0 up sort as their bits, which can be compared without a branch.
        long point = Double.doubleToRawLongBits(pointAt(number, total()));
        int low = 0;
        for (int left = count; left > 1; left -= left >> 1) {
            int half = left >> 1;
            low += half & (int) ((Double.doubleToRawLongBits(totals[low + half - 1]) - point - 1) >> 63);
        }
        return low;
    }

    /** Returns the place of 64 random bits among running totals, always below the last. */
    static double pointAt(long number, double total) {
        double point = (double) (number >>> 11) * 0x1p-53 * total;
        return point < total ? point : Math.nextDown(total);
    }
}
