package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.measure.Tally;

/** What a unit gave: a tally for each network that it touched, and its rows of purchases.csv. */
public final class Outcome {
    private final Unit unit;
    private final List<Tally> tallies;
    private final byte[] purchaseRows;
    private final long nanos;

    Outcome(Unit unit, List<Tally> tallies, byte[] purchaseRows, long nanos) {
        this.unit = unit;
        this.tallies = tallies;
        this.purchaseRows = purchaseRows;
        this.nanos = nanos;
    }

    public Unit unit() {
        return unit;
    }

    public List<Tally> tallies() {
        return tallies;
    }

    public byte[] purchaseRows() {
        return purchaseRows;
    }

    /** Returns the part of its time that would double with twice the runs. */
    long nanos() {
        return nanos;
    }

    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            out.writeInt(tallies.size());
            for (Tally tally : tallies) {
                tally.write(out);
            }
            Binary.writeBytes(out, purchaseRows);
            out.writeLong(nanos);
        });
    }

    public static Outcome fromBytes(Unit unit, byte[] bytes) {
        try {
            DataInput in = Binary.from(bytes);
            List<Tally> tallies = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                tallies.add(Tally.read(in));
            }
            return new Outcome(unit, tallies, Binary.readBytes(in), in.readLong());
        } catch (IOException truncated) {
            throw new IllegalArgumentException("not the outcome of a unit", truncated);
        }
    }
}
