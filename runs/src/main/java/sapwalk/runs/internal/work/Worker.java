package sapwalk.runs.internal.work;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sapwalk.model.SapModel;
import sapwalk.results.internal.CsvWriter;
import sapwalk.runs.internal.measure.Instruments;
import sapwalk.runs.internal.measure.Tally;

/** Does units on one thread, and keeps its model from one unit to the next while the network stays the same. */
public final class Worker {
    private final Plan plan;
    private final List<Consumer<SapModel>> setUps;
    private @Nullable Instruments current;
    private int currentPoint;

    public Worker(Plan plan, List<Consumer<SapModel>> setUps) {
        this.plan = plan;
        this.setUps = setUps;
    }

    public Outcome run(Unit unit) {
        long runs = plan.point(unit.point()).runs();
        List<Tally> tallies = new ArrayList<>();
        ByteArrayOutputStream purchases = new ByteArrayOutputStream();
        long nanos = 0;
        try (CsvWriter rows = new CsvWriter(purchases, plan.sweptValues(unit.point()))) {
            long next = unit.from();
            while (next < unit.to()) {
                long first = next % runs;
                long count = Math.min(runs - first, unit.to() - next);
                long began = System.nanoTime();
                Instruments instruments = instruments(unit.point(), (int) (next / runs));
                long ready = System.nanoTime();
                Tally tally = instruments.measure(first, count, rows);
                if (first + count == runs) {
                    tally.describe(instruments.model().network());
                    tally.describeBalance(instruments.model().network(), plan.point(unit.point()));
                }
                tallies.add(tally);
                nanos += System.nanoTime() - (count == runs ? began : ready);
                next += count;
            }
        }
        return new Outcome(unit, tallies, purchases.toByteArray(), nanos);
    }

    private Instruments instruments(int point, int network) {
        if (current == null || currentPoint != point || current.model().networkIndex() != network) {
            // Let go of one large network before making the next.
            current = null;
            SapModel model = plan.model(point, network);
            setUps.forEach(setUp -> setUp.accept(model));
            current = new Instruments(model, plan.isMarket());
            currentPoint = point;
        }
        return current;
    }
}
