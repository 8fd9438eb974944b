package sapwalk.model.internal.choice;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.internal.RandomStream;

/**
 * Rows of weights that serve many draws, in constant time each, and give the index that {@link RunningTotals} would. A
 * row is made when it is first asked for.
 *
 * <p>A guide table (Chen and Asau 1974) says where among the running totals to start looking. The search goes by their
 * leading bits, which share a cell with the guide, so that the tables of a middling network stay in the cache.
 */
final class FixedWeights {
    /** Gives the weights of a row. */
    interface Rows {
        double[] weights(int row);
    }

    private static final int CELL_BITS = 30;

    private final Rows source;
    private final double[] sums;
    private final double[][] totals;

    /**
     * A cell for each index i of a row. Its low bits are the guide: the index drawn by the least number in the i-th of
     * equal ranges. Its high bits are the cut: the leading bits of where the numbers that draw i end, give or take one.
     */
    private final int[][] cells;

    FixedWeights(int rows, Rows source) {
        this.source = source;
        sums = new double[rows];
        Arrays.fill(sums, Double.NaN);
        totals = new double[rows][];
        cells = new int[rows][];
    }

    /** Returns a single row, with the number 0. */
    static FixedWeights of(int size, IntToDoubleFunction weight) {
        return new FixedWeights(
                1, row -> IntStream.range(0, size).mapToDouble(weight).toArray());
    }

    /** Draws from a single row, whose total must be above 0. */
    int draw(RandomStream random) {
        total(0);
        return indexOf(0, cells[0].length, random.nextLong());
    }

    /** Returns a row's total weight. This must be called before the row's first draw. */
    double total(int row) {
        double sum = sums[row];
        return Double.isNaN(sum) ? make(row) : sum;
    }

    /** Returns the index that 64 random bits stand for in a row of this size, whose total must be above 0. */
    int indexOf(int row, int size, long number) {
        int[] table = cells[row];
        int guideBits = guideBits(size);
        int guide = (1 << guideBits) - 1;
        int leading = (int) (number >>> (Long.SIZE - CELL_BITS));
        int index = table[(int) (((long) leading * size) >>> CELL_BITS)] & guide;
        int surelyPassed = (leading & ~guide) - (1 << guideBits);
        // Whether the first two cuts are passed is hard to predict, and a third rarely is.
        index += (table[index] - surelyPassed) >>> 31;
        index += (table[index] - surelyPassed) >>> 31;
        while (table[index] < surelyPassed) {
            index++;
        }
        return (table[index] >>> guideBits) > (leading >>> guideBits) + 1 ? index : search(row, index, number);
    }

    private static int guideBits(int size) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size);
    }

    private int search(int row, int from, long number) {
        double point = RunningTotals.pointAt(number, sums[row]);
        int index = from;
        while (totals[row][index] <= point) {
            index++;
        }
        return index;
    }

    private double make(int row) {
        double[] running = source.weights(row);
        int size = running.length;
        for (int i = 1; i < size; i++) {
            running[i] += running[i - 1];
        }
        double sum = size == 0 ? 0 : running[size - 1];
        sums[row] = sum;
        totals[row] = running;
        cells[row] = new int[size];
        int guideBits = guideBits(size);
        for (int i = 0, index = 0; sum > 0 && i < size; i++) {
            index = search(row, index, (((long) i << CELL_BITS) / size) << (Long.SIZE - CELL_BITS));
            int cut = (int) Math.scalb(running[i] / sum, CELL_BITS - guideBits);
            cells[row][i] = (cut << guideBits) | index;
        }
        return sum;
    }
}
