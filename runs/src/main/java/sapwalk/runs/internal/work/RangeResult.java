package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.sums.PartialSums;

/** What a range gave: partial sums for each network that it touched, up to any on which it failed. */
public record RangeResult(RunRange range, List<PartialSums> partials, Optional<PointFailure> failure, Pace pace) {
    /** How long some {@link Effort} took. */
    public record Pace(double effort, long nanos) implements Serializable {
        public static final Pace NONE = new Pace(0, 0);

        public Pace plus(Pace other) {
            return new Pace(effort + other.effort, nanos + other.nanos);
        }
    }

    /** Returns the sums and the failure, without the rows. */
    public byte[] toBytes() {
        return Binary.toBytes(out -> {
            PartialSums.writeAll(
                    out, partials.stream().map(PartialSums::trimmed).toList());
            out.writeBoolean(failure.isPresent());
            if (failure.isPresent()) {
                out.writeInt(failure.get().network());
                Binary.writeText(out, failure.get().cause());
            }
        });
    }

    public static RangeResult fromBytes(RunRange range, byte[] bytes) {
        try {
            DataInput in = Binary.from(bytes);
            List<PartialSums> partials = PartialSums.readAll(in);
            PointFailure failure =
                    in.readBoolean() ? new PointFailure(in.readInt(), Binary.readText(in), Optional.empty()) : null;
            return new RangeResult(range, partials, Optional.ofNullable(failure), Pace.NONE);
        } catch (IOException truncated) {
            throw new IllegalArgumentException("not the outcome of a unit", truncated);
        }
    }
}
