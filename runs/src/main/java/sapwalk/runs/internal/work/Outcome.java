package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import sapwalk.internal.Binary;
import sapwalk.runs.internal.sums.Tally;

/** What a unit gave: a tally for each network that it touched, up to any on which it failed. */
public record Outcome(Unit unit, List<Tally> tallies, Optional<Failure> failure, Pace pace) {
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
            Tally.writeAll(out, tallies.stream().map(Tally::trimmed).toList());
            out.writeBoolean(failure.isPresent());
            if (failure.isPresent()) {
                out.writeInt(failure.get().network());
                Binary.writeText(out, failure.get().cause());
            }
        });
    }

    public static Outcome fromBytes(Unit unit, byte[] bytes) {
        try {
            DataInput in = Binary.from(bytes);
            List<Tally> tallies = Tally.readAll(in);
            Failure failure =
                    in.readBoolean() ? new Failure(in.readInt(), Binary.readText(in), Optional.empty()) : null;
            return new Outcome(unit, tallies, Optional.ofNullable(failure), Pace.NONE);
        } catch (IOException truncated) {
            throw new IllegalArgumentException("not the outcome of a unit", truncated);
        }
    }
}
