package sapwalk.compare.internal;

import java.util.function.IntToDoubleFunction;
import sapwalk.measures.Estimate;
import sapwalk.measures.RunMeans;
import sapwalk.measures.RunRatios;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/**
 * A series of an extension's measure in both scenarios, with the paired error of its change.
 *
 * <p>That error needs the covariances of four totals of a run: x and y before, and the change in each. They follow from
 * the variances of these and of their sums two by two, so plain means are all that is kept.
 */
final class ExtensionSeries {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int DX = 2;
    private static final int DY = 3;
    private static final int TOTALS = 4;
    private static final int CELLS = TOTALS * (TOTALS + 1) / 2;

    private final RunSeries sums;
    private final boolean isRatio;

    ExtensionSeries(SumRegistry registry, String name, boolean isRatio) {
        sums = registry.means(name);
        this.isRatio = isRatio;
    }

    /** The series as one scenario's measure sees it. */
    final class Side implements RunMeans, RunRatios {
        private final boolean isAfter;

        Side(boolean isAfter) {
            this.isAfter = isAfter;
        }

        @Override
        public void add(int index, long amount) {
            add(index, amount, 0);
        }

        @Override
        public void add(int index, long x, long y) {
            long[] totals = isAfter ? new long[] {0, 0, x, y} : new long[] {x, y, -x, -y};
            for (int i = 0; i < TOTALS; i++) {
                for (int j = 0; j <= i; j++) {
                    sums.add(cell(index, i, j), i == j ? totals[i] : Math.addExact(totals[i], totals[j]));
                }
            }
        }

        @Override
        public int size() {
            return (sums.size() + CELLS - 1) / CELLS;
        }

        @Override
        public Value get(int index) {
            return new Value(ExtensionSeries.this, index, isAfter);
        }
    }

    /** One scenario's estimate at an index. */
    record Value(ExtensionSeries series, int index, boolean isAfter) implements Estimate {
        @Override
        public double value() {
            return (series.mean(index, X) + (isAfter ? series.mean(index, DX) : 0)) / y();
        }

        private double y() {
            return series.isRatio ? series.mean(index, Y) + (isAfter ? series.mean(index, DY) : 0) : 1;
        }

        @Override
        public double standardError() {
            return series.error(index, this::slope);
        }

        /** Returns the error of the change from another, which is NaN unless that is the same estimate before. */
        double errorOfChangeFrom(Value before) {
            return before.equals(new Value(series, index, false))
                    ? series.error(index, total -> slope(total) - before.slope(total))
                    : Double.NaN;
        }

        /** Returns what one more count, in one run, would add to the value. */
        double oneCount() {
            return 1 / y() / series.sums.get(cell(index, X, X)).y();
        }

        /** Returns the derivative by one of the four totals. */
        private double slope(int total) {
            return total >= DX && !isAfter ? 0 : (total == X || total == DX ? 1 : -value()) / y();
        }
    }

    private static int cell(int index, int i, int j) {
        return Math.addExact(Math.multiplyExact(index, CELLS), i * (i + 1) / 2 + j);
    }

    private double mean(int index, int total) {
        return sums.get(cell(index, total, total)).value();
    }

    private double variance(int index, int i, int j) {
        double error = sums.get(cell(index, i, j)).standardError();
        return error * error;
    }

    private double error(int index, IntToDoubleFunction slope) {
        double variance = 0;
        for (int i = 0; i < TOTALS; i++) {
            for (int j = 0; j <= i; j++) {
                double shared = i == j
                        ? variance(index, i, i)
                        : variance(index, i, j) - variance(index, i, i) - variance(index, j, j);
                variance += slope.applyAsDouble(i) * slope.applyAsDouble(j) * shared;
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }
}
