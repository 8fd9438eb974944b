package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.sums.Tally;

/**
 * What a unit gave: a tally for each network that it touched.
 *
 * @param nanos the part of its time that would double with twice the runs
 */
public record Outcome(Unit unit, List<Tally> tallies, long nanos) {
    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            Tally.writeAll(out, tallies);
            out.writeLong(nanos);
        });
    }

    public static Outcome fromBytes(Unit unit, byte[] bytes) {
        try {
            DataInput in = Binary.from(bytes);
            return new Outcome(unit, Tally.readAll(in), in.readLong());
        } catch (IOException truncated) {
            throw new IllegalArgumentException("not the outcome of a unit", truncated);
        }
    }
}
