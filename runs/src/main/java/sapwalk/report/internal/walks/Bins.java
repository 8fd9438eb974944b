package sapwalk.report.internal.walks;

import java.util.ArrayList;
import java.util.List;

/** Sums a series at 0, 1, 2 and so on in a bounded number of equal bins, which widen as it grows. */
public final class Bins {
    private final double[] sums;
    private long width = 1;
    private long size;

    /** The sum of {@code width} values around {@code centre}. */
    public record Bin(double centre, long width, double sum) {
        public double mean() {
            return sum / width;
        }
    }

    /** Keeps at most {@code most} bins, which must be even. */
    public Bins(int most) {
        sums = new double[most];
    }

    public void add(double value) {
        add(value, 1);
    }

    /** Adds a value at so many places in a row. */
    public void add(double value, long times) {
        for (long end = size + times; size < end; ) {
            widenIfFull();
            long taken = Math.min(end - size, width - size % width);
            sums[(int) (size / width)] += value * taken;
            size += taken;
        }
    }

    private void widenIfFull() {
        if (size == width * sums.length) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] = 2 * i < sums.length ? sums[2 * i] + sums[2 * i + 1] : 0;
            }
            width *= 2;
        }
    }

    /** Fills the last bin with zeros, for a series that is zero beyond its end. */
    public void padWithZeros() {
        size += Math.floorMod(-size, width);
    }

    public List<Bin> bins() {
        List<Bin> bins = new ArrayList<>();
        for (long from = 0; from < size; from += width) {
            long filled = Math.min(width, size - from);
            bins.add(new Bin(from + (filled - 1) / 2.0, filled, sums[bins.size()]));
        }
        return bins;
    }
}
