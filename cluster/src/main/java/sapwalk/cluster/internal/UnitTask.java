package sapwalk.cluster.internal;

import java.io.Serializable;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.OutsideCode;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Worker;

/** Does one unit on an executor. */
final class UnitTask implements Function<Unit, UnitTask.Reply> {
    private static final long serialVersionUID = 1;

    /** An executor's files, networks and models outlive its tasks. */
    private static final Map<String, Workshop> WORKSHOPS = new ConcurrentHashMap<>();

    private record Workshop(Plan plan, Deque<Worker> idle) {}

    private final String parameters;

    UnitTask(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public Reply call(Unit unit) {
        Workshop workshop = WORKSHOPS.computeIfAbsent(
                parameters,
                yaml -> new Workshop(
                        new Plan(ShippedFiles.onExecutor(yaml), OutsideCode.NONE), new ConcurrentLinkedDeque<>()));
        Worker worker = Objects.requireNonNullElseGet(workshop.idle.poll(), () -> new Worker(workshop.plan));
        try {
            byte[] outcome = worker.run(unit).toBytes();
            workshop.idle.push(worker);
            return new Reply(outcome, null);
        } catch (BadInputException fault) {
            // Thrown, it would be tried again on other executors and come back as a stack trace.
            return new Reply(new byte[0], fault.getMessage());
        }
    }

    /** An outcome, or the reason why the input allows none. */
    static final class Reply implements Serializable {
        private static final long serialVersionUID = 1;

        private final byte[] outcome;
        private final @Nullable String refusal;

        private Reply(byte[] outcome, @Nullable String refusal) {
            this.outcome = outcome;
            this.refusal = refusal;
        }

        Outcome open(Unit unit) {
            if (refusal != null) {
                throw new BadInputException(refusal);
            }
            return Outcome.fromBytes(unit, outcome);
        }
    }
}
