package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RunRange;

/**
 * An experiment with as many runs as a {@link Precision} takes. They are first simulated in stages for the main measures
 * alone, until the intervals are narrow enough. The experiment is then done with that fixed number, so that it has the
 * tables of an ordinary one, and its {@code params.yaml} repeats it.
 */
public final class PrecisionSearch implements Computation {
    /** Of the time, roughly. */
    private static final double SHARE_OF_PILOT = 0.4;

    private static final double LEAST_GROWTH = 1.1;
    private static final double MOST_GROWTH = 10;
    private static final long MOST_NETWORKS = 1_000_000;
    private static final long MOST_RUNS = 1_000_000_000_000L;

    /** What is to be sized. */
    public interface Design {
        Parameters parameters();

        /** Returns the experiment of these parameters, which differ from the given ones in their count of units. */
        Experiment whole(Parameters sized);

        /** Returns one with the same runs, but just the points and measures that decide the count. */
        Experiment pilot(Parameters sized);

        /** Returns the greatest standard error of a main measure, as a share of the measure. */
        double relativeError(List<Measure> measures);
    }

    private final Design design;
    private final Precision precision;
    private final Key<?> key;
    private final long most;
    private ReplayLog replayLog = new ReplayLog();

    /** The count that was settled on; 0 before then. */
    private long count;

    private @Nullable Aggregator aggregator;

    public PrecisionSearch(Design design, Precision precision) {
        this.design = design;
        this.precision = precision;
        key = Precision.units(design.parameters());
        most = key.equals(RunKeys.RUNS) ? MOST_RUNS : MOST_NETWORKS;
        if (design.parameters().sweptKeys().contains(key)) {
            throw new BadInputException("--precision chooses the number of " + key + ". Do not sweep it as well.");
        }
    }

    @Override
    public Parameters parameters() {
        return count == 0 ? design.parameters() : sized(count);
    }

    private Parameters sized(long units) {
        return design.parameters().with(key.name(), units);
    }

    @Override
    public void run(Context context) {
        if (aggregator == null) {
            aggregator = settle(findCount(context));
            LogManager.getLogger(PrecisionSearch.class).info("That precision takes {} {}.", count, key);
        }
        aggregator.run(context.from(SHARE_OF_PILOT));
    }

    private Aggregator settle(long units) {
        count = units;
        replayLog = new ReplayLog();
        return new Aggregator(design.whole(sized(units)));
    }

    private long findCount(Context context) {
        Experiment pilot = design.pilot(sized(most));
        List<List<PartialSums>> byPoint = Stream.<List<PartialSums>>generate(ArrayList::new)
                .limit(pilot.size())
                .toList();
        BitSet failed = new BitSet();
        long done = 0;
        long wanted = Math.min(most, precision.start(design.parameters()));
        while (true) {
            for (int point = 0; point < pilot.size(); point++) {
                if (!failed.get(point)) {
                    try {
                        byPoint.get(point).addAll(simulate(context, pilot, point, done, wanted));
                    } catch (BadInputException fault) {
                        // The batch itself will meet this again, and list the point.
                        failed.set(point);
                        if (!pilot.canSparePoints() || failed.cardinality() == pilot.size()) {
                            throw fault;
                        }
                        byPoint.get(point).clear();
                    }
                }
            }
            done = wanted;
            double excess = reach(pilot, byPoint, done) / precision.share();
            if (!(excess > 1) || done == most) {
                warnIfShort(excess);
                return done;
            }
            context.show(SHARE_OF_PILOT / (excess * excess));
            double growth = Math.min(MOST_GROWTH, Math.max(LEAST_GROWTH, LEAST_GROWTH * excess * excess));
            wanted = Math.min(most, (long) Math.ceil((double) done * growth));
        }
    }

    /** Returns partial sums for each network among the units. They go in slices, so that little is lost to a kill. */
    private List<PartialSums> simulate(Context context, Experiment pilot, int point, long from, long to) {
        long perUnit = key.equals(RunKeys.RUNS) ? 1 : pilot.runsPerNetwork(point);
        long slice = from == 0 ? to : from;
        List<PartialSums> partials = new ArrayList<>();
        for (long next = from; next < to; next += slice) {
            RunRange runs = new RunRange(point, next * perUnit, Math.min(to, next + slice) * perUnit);
            // Saved progress holds this text, so it must not follow the names in the code.
            String question = "Unit[point=" + point + ", from=" + runs.from() + ", to=" + runs.to() + "]";
            partials.addAll(replayLog.to(question, context, () -> context.sumByNetwork(pilot, runs)));
        }
        return partials;
    }

    private double reach(Experiment pilot, List<List<PartialSums>> byPoint, long units) {
        double worst = 0;
        for (int point = 0; point < pilot.size(); point++) {
            SumRegistry registry = new SumRegistry(pilot.point(point).with(key.name(), units));
            List<Measure> measures = pilot.measures(point, registry);
            for (PartialSums partial : byPoint.get(point)) {
                registry.add(partial);
                if (registry.hasSeveralNetworks()) {
                    registry.finishNetwork();
                }
            }
            worst = Math.max(worst, design.relativeError(measures));
        }
        return worst * Ratio.intervalFactor(units);
    }

    private void warnIfShort(double excess) {
        if (excess > 1) {
            LogManager.getLogger(PrecisionSearch.class)
                    .warn("{} {} are the limit, and fall short of the precision.", most, key);
        }
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        if (aggregator == null) {
            replayLog.write(out);
        } else {
            aggregator.write(out);
        }
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        long settled = in.readLong();
        if (settled == 0) {
            replayLog.read(in);
        } else {
            aggregator = settle(settled);
            aggregator.read(in, version);
        }
    }
}
