package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.internal.Binary;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.RunKeys;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.PointTotal;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.PointFailure;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.ScratchFiles;

/**
 * The trial runs of a {@link PrecisionSearch}: a growing total for each point, and no tables. It counts in units, which
 * are networks or, if there is only one network, runs.
 */
final class Pilot {
    private final Experiment experiment;
    private final Key<?> unit;
    private final List<PointTotal> totals;
    private BitSet failed = new BitSet();

    /** The sums of each slice of runs that saved progress before format 4 had, by the text that it gave the slice. */
    private Map<String, List<PartialSums>> savedSlices = new TreeMap<>();

    /** Takes an experiment with more units than will ever be simulated. */
    Pilot(Experiment experiment, Key<?> unit) {
        this.experiment = experiment;
        this.unit = unit;
        totals = IntStream.range(0, experiment.size())
                .mapToObj(point -> {
                    SumRegistry registry = new SumRegistry(experiment.point(point));
                    experiment.measures(point, registry);
                    return new PointTotal(registry);
                })
                .toList();
    }

    private IntStream points() {
        return IntStream.range(0, totals.size()).filter(point -> !failed.get(point));
    }

    private long runsOf(int point, long units) {
        return unit.equals(RunKeys.RUNS) ? units : units * experiment.runsPerNetwork(point);
    }

    /** Returns the units that the points have so far, on average. */
    double units() {
        return points().mapToDouble(point -> (double) totals.get(point).runs() / (double) runsOf(point, 1))
                .average()
                .orElse(0);
    }

    /** Simulates until every point has so many units, and calls back whenever it could be saved. */
    void growTo(long units, Context context, Runnable progressed) {
        points().forEach(point -> addSavedSlices(point, runsOf(point, units)));
        Iterator<RunRange> toDo = points().mapToObj(
                        point -> new RunRange(point, totals.get(point).runs(), runsOf(point, units)))
                .toList()
                .iterator();
        RangeSplitter ranges = new RangeSplitter(experiment, toDo, context.runner());
        context.runner().run(experiment, ranges, ScratchFiles.temporary(), result -> {
            int point = result.range().point();
            if (!failed.get(point)) {
                totals.get(point).add(result.sums(), result.networks());
                result.failure().ifPresent(failure -> leaveOut(point, failure, ranges));
            }
            progressed.run();
        });
    }

    /** The batch itself will meet the failure again, and list the point. */
    private void leaveOut(int point, PointFailure failure, RangeSplitter ranges) {
        failed.set(point);
        ranges.giveUp(point);
        if (!experiment.canSparePoints() || failed.cardinality() == totals.size()) {
            throw failure.toException(experiment, point);
        }
    }

    /** A stage was cut into slices as long as all earlier stages together. */
    private void addSavedSlices(int point, long runs) {
        PointTotal total = totals.get(point);
        long slice = total.runs() == 0 ? runs : total.runs();
        for (long from = total.runs(); from < runs && from == total.runs(); from += slice) {
            String text = "Unit[point=" + point + ", from=" + from + ", to=" + Math.min(runs, from + slice) + "]";
            savedSlices.getOrDefault(text, List.of()).forEach(sums -> total.add(sums, List.of()));
        }
    }

    /** Returns the greatest value that a function gives the measures of a point. All points must have so many units. */
    double worst(long units, ToDoubleFunction<List<Measure>> ofMeasures) {
        return points().mapToDouble(point -> ofMeasures.applyAsDouble(measures(point, units)))
                .max()
                .orElse(0);
    }

    /** Returns the measures of a point as if it were whole with the units that it has. */
    private List<Measure> measures(int point, long units) {
        SumRegistry registry = new SumRegistry(experiment.point(point).with(unit.name(), units));
        List<Measure> measures = experiment.measures(point, registry);
        try {
            new PointTotal(registry).read(Binary.from(Binary.toBytes(totals.get(point)::write)), FolderStore.VERSION);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return measures;
    }

    void write(DataOutput out) throws IOException {
        Binary.writeLongs(out, failed.toLongArray());
        for (PointTotal total : totals) {
            total.write(out);
        }
    }

    void read(DataInput in, int version) throws IOException {
        if (version < 4) {
            savedSlices = Binary.readMap(in, PartialSums::readAll);
            return;
        }
        failed = BitSet.valueOf(Binary.readLongs(in));
        for (PointTotal total : totals) {
            total.read(in, version);
        }
    }
}
