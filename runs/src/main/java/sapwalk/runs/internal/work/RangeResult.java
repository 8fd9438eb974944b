package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RowBuffer;

/**
 * What the runs of a range gave, up to any network on which they failed.
 *
 * @param sums of all these runs; for whole networks, only the sums that networks share
 * @param networks the whole networks, which the worker has finished; none if the range lies within one network
 * @param rows of the tables that are streamed, in order
 */
public record RangeResult(
        RunRange range,
        PartialSums sums,
        List<FinishedNetwork> networks,
        List<RowBuffer> rows,
        Optional<PointFailure> failure,
        Pace pace) {
    /** How long some {@link Effort} took. */
    public record Pace(double effort, long nanos) implements Serializable {
        public static final Pace NONE = new Pace(0, 0);

        public Pace plus(Pace other) {
            return new Pace(effort + other.effort, nanos + other.nanos);
        }
    }

    /** Returns the sums, the networks and the failure. The rows may be more than memory holds, and are left out. */
    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            sums.write(out);
            Binary.writeList(out, networks, FinishedNetwork::write);
            out.writeBoolean(failure.isPresent());
            if (failure.isPresent()) {
                out.writeInt(failure.get().network());
                Binary.writeText(out, failure.get().cause());
            }
        });
    }

    public static RangeResult fromBytes(RunRange range, byte[] bytes, List<RowBuffer> rows) {
        try {
            DataInput in = Binary.from(bytes);
            PartialSums sums = PartialSums.read(in);
            List<FinishedNetwork> networks = Binary.readList(in, FinishedNetwork::read);
            PointFailure failure = in.readBoolean() ? new PointFailure(in.readInt(), Binary.readText(in), null) : null;
            return new RangeResult(range, sums, networks, rows, Optional.ofNullable(failure), Pace.NONE);
        } catch (IOException truncated) {
            throw new IllegalArgumentException("not the result of a range", truncated);
        }
    }
}
