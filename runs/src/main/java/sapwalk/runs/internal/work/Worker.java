package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.runs.internal.sums.Tally;

/** Does units on one thread, and keeps its model from one unit to the next while the network stays the same. */
public final class Worker {
    private final Work work;
    private @Nullable Instruments current;
    private int currentPoint;
    private int currentNetwork;

    public Worker(Work work) {
        this.work = work;
    }

    public Outcome run(Unit unit) {
        long runs = work.runsPerNetwork(unit.point());
        List<Tally> tallies = new ArrayList<>();
        long nanos = 0;
        long next = unit.from();
        while (next < unit.to()) {
            long first = next % runs;
            long count = Math.min(runs - first, unit.to() - next);
            long began = System.nanoTime();
            Instruments instruments = instruments(unit.point(), (int) (next / runs));
            long ready = System.nanoTime();
            long simulated = work.simulate(instruments.model(), unit.point(), first, count);
            if (first + count == runs) {
                instruments.describeNetwork();
            }
            tallies.add(instruments.take(simulated));
            nanos += System.nanoTime() - (count == runs ? began : ready);
            next += count;
        }
        return new Outcome(unit, tallies, nanos);
    }

    private Instruments instruments(int point, int network) {
        if (current == null || currentPoint != point || currentNetwork != network) {
            // Let go of one large network before making the next.
            current = null;
            current = work.instruments(point, network);
            currentPoint = point;
            currentNetwork = network;
        }
        return current;
    }
}
