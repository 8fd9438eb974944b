package sapwalk.model.internal.choice;

import java.util.function.IntToDoubleFunction;
import sapwalk.internal.RandomStream;

/**
 * Weights that serve many draws, in constant time each. A guide table (Chen and Asau 1974) says where among the
 * running totals to start looking.
 */
final class FixedWeights implements Weights {
    private static final int RANDOM_BITS = 53;

    private final double total;

    /** The bits of the running totals. */
    private final long[] totals;

    /** By the leading bits of a random number: the index that the least such number draws. */
    private final int[] guide;

    private final int trailingBits;

    FixedWeights(int size, IntToDoubleFunction weight) {
        totals = new long[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weight.applyAsDouble(i);
            totals[i] = Double.doubleToRawLongBits(sum);
        }
        total = sum;
        guide = new int[Integer.highestOneBit(Math.max(1, 2 * size - 1))];
        trailingBits = RANDOM_BITS - Integer.numberOfTrailingZeros(guide.length);
        for (int cell = 0; total > 0 && cell < guide.length; cell++) {
            guide[cell] = search(guide[Math.max(0, cell - 1)], (long) cell << trailingBits);
        }
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    public int draw(RandomStream random) {
        long bits = random.nextLong() >>> (Long.SIZE - RANDOM_BITS);
        return search(guide[(int) (bits >>> trailingBits)], bits);
    }

    private int search(int from, long bits) {
        long point = Double.doubleToRawLongBits(RunningTotals.pointAt((double) bits * 0x1p-53, total));
        // Whether there is a first step is hard to predict, and a second is rare.
        int index = from + RunningTotals.isPassed(totals[from], point);
        while (totals[index] <= point) {
            index++;
        }
        return index;
    }
}
