package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import sapwalk.internal.Binary;

/** Sums for a series of {@link Ratio}s over networks. They are doubles, so networks must be added in order. */
public final class NetworkRatios {
    private static final int UNITS = 0;
    private static final int X = 1;
    private static final int Y = 2;
    private static final int XX = 3;
    private static final int XY = 4;
    private static final int YY = 5;

    // With d = x − FIRST × y, where FIRST is the first unit's ratio. These keep their digits where units hardly differ.
    private static final int FIRST = 6;
    private static final int D = 7;
    private static final int DD = 8;
    private static final int DY = 9;
    private static final int FIELDS = 10;

    /** Residuals below this share of Σx² come from rounding x itself. */
    private static final double ROUNDING = 1e-30;

    private static final int INCOMPLETE = 1;
    private static final int BY_INDEX = 2;

    private final String name;
    private SparseIndex slots = new SparseIndex();
    private double[] sums = {};

    /** Whether some networks were not counted, having been saved by a version without these sums. */
    private boolean incomplete;

    /** The y of a network that gave an index nothing; 0 to leave such a network out. */
    private double idleY;

    /** Makes ratios that belong to no registry. */
    public NetworkRatios() {
        this("");
    }

    NetworkRatios(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    /** Has a network that gives an index nothing count there with an x of 0, as a mean per run needs. */
    void countIdleNetworksAsZero(long runsPerNetwork) {
        idleY = (double) runsPerNetwork;
    }

    /** Adds the idle ones among the first networks. This is put off until it matters, since most indexes may be idle. */
    void countIdle(int index, int networks) {
        while (idleY > 0 && units(index) < networks) {
            add(index, 0, idleY);
        }
    }

    public void add(int index, double x, double y) {
        add(index, new double[] {x}, y);
    }

    /** Adds a unit for each x, but leaves out those whose ratio is undefined. The sums stay in registers meanwhile. */
    void add(int index, double[] xs, double y) {
        if (y == 0) {
            return;
        }
        int at = reserve(index);
        double units = sums[at + UNITS];
        double first = sums[at + FIRST];
        double sumX = sums[at + X];
        double sumY = sums[at + Y];
        double sumXx = sums[at + XX];
        double sumXy = sums[at + XY];
        double sumYy = sums[at + YY];
        double sumD = sums[at + D];
        double sumDd = sums[at + DD];
        double sumDy = sums[at + DY];
        for (double x : xs) {
            if (Double.isNaN(x + y)) {
                continue;
            }
            if (units++ == 0) {
                first = x / y;
            }
            double d = x - first * y;
            sumX += x;
            sumY += y;
            sumXx += x * x;
            sumXy += x * y;
            sumYy += y * y;
            sumD += d;
            sumDd += d * d;
            sumDy += d * y;
        }
        double[] added = {units, sumX, sumY, sumXx, sumXy, sumYy, first, sumD, sumDd, sumDy};
        System.arraycopy(added, 0, sums, at, FIELDS);
    }

    /** Sets the sums up to YY, and derives the others. Where they have lost the digits for that, so has the error. */
    void setPlain(int index, double[] plain) {
        int at = reserve(index);
        System.arraycopy(plain, 0, sums, at, YY + 1);
        if (plain[UNITS] == 0) {
            return;
        }
        sums[at + FIRST] = plain[X] / plain[Y];
        BigDecimal first = new BigDecimal(sums[at + FIRST]);
        BiFunction<Integer, Integer, BigDecimal> shifted =
                (a, b) -> new BigDecimal(plain[a]).subtract(first.multiply(new BigDecimal(plain[b])));
        sums[at + D] = shifted.apply(X, Y).doubleValue();
        sums[at + DY] = shifted.apply(XY, YY).doubleValue();
        double dd = shifted.apply(XX, XY)
                .subtract(first.multiply(shifted.apply(XY, YY)))
                .doubleValue();
        boolean exact = plain[XX] + plain[YY] < 0x1p53 && plain[X] == Math.rint(plain[X]);
        boolean known = exact || dd >= Ratio.CANCELLATION * plain[XX];
        sums[at + DD] = plain[UNITS] == 1 ? 0 : known ? dd : Double.NaN;
    }

    private int reserve(int index) {
        int slot = slots.of(index);
        if (FIELDS * slot >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * FIELDS * (slot + 1));
        }
        return FIELDS * slot;
    }

    /** Returns the index after the last that was added to. */
    public int size() {
        return 1 + indexes().max().orElse(-1);
    }

    private IntStream indexes() {
        return IntStream.concat(
                        IntStream.range(0, Math.min(SparseIndex.NEAR, sums.length / FIELDS)), slots.farIndexes())
                .filter(index -> units(index) > 0);
    }

    double units(int index) {
        int slot = slots.find(index);
        return slot != SparseIndex.NONE && FIELDS * slot < sums.length ? sums[FIELDS * slot + UNITS] : 0;
    }

    public Ratio get(int index) {
        if (incomplete || units(index) == 0) {
            return new Ratio(0, 0, 0, 0);
        }
        int at = FIELDS * slots.find(index);
        return Ratio.of(units(index), sums[at + X], sums[at + Y], sums[at + XX], sums[at + XY], sums[at + YY], () -> {
            double shift = sums[at + D] / sums[at + Y];
            double residuals = sums[at + DD] - 2 * shift * sums[at + DY] + shift * shift * sums[at + YY];
            return residuals < ROUNDING * sums[at + XX] ? 0 : residuals;
        });
    }

    void markIncomplete() {
        incomplete = true;
    }

    void set(NetworkRatios other) {
        slots = other.slots;
        sums = other.sums;
        incomplete = other.incomplete;
    }

    void write(DataOutput out) throws IOException {
        int[] indexes = indexes().toArray();
        double[] kept = new double[FIELDS * indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            System.arraycopy(sums, FIELDS * slots.find(indexes[i]), kept, FIELDS * i, FIELDS);
        }
        out.writeByte(BY_INDEX | (incomplete ? INCOMPLETE : 0));
        Binary.writeDoubles(out, kept);
        Binary.writeInts(out, indexes);
    }

    /** Reads the plain array of saved progress of format 2 as well. */
    static NetworkRatios read(DataInput in) throws IOException {
        NetworkRatios ratios = new NetworkRatios();
        int form = in.readByte();
        ratios.incomplete = (form & INCOMPLETE) != 0;
        double[] kept = Binary.readDoubles(in);
        int[] indexes = (form & BY_INDEX) != 0
                ? Binary.readInts(in)
                : IntStream.range(0, kept.length / FIELDS).toArray();
        for (int i = 0; i < indexes.length; i++) {
            int at = ratios.reserve(indexes[i]);
            System.arraycopy(kept, FIELDS * i, ratios.sums, at, FIELDS);
        }
        return ratios;
    }
}
