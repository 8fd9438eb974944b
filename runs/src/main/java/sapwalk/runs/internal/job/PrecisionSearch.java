package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.table.internal.text.Words;

/**
 * An experiment with as many runs as a {@link Precision} takes. A {@link Pilot} first simulates the main measures in
 * growing stages, until their intervals are narrow enough. The experiment is then done with that fixed number of runs,
 * so that it has the tables of an ordinary one, and its {@code params.yaml} repeats it.
 */
public final class PrecisionSearch implements Computation {
    private static final double LEAST_GROWTH = 1.1;
    private static final double MOST_GROWTH = 10;
    private static final long MOST_NETWORKS = 1_000_000;
    private static final long MOST_RUNS = 1_000_000_000_000L;

    /** Java compiles the simulation while it runs, so the pace before this tells little. */
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    private static final Duration PACE_MEASURED_OVER = Duration.ofSeconds(2);

    /** What is to be sized. */
    public interface Design {
        Parameters parameters();

        /** Returns the experiment of these parameters, which differ from the given ones in their count of units. */
        Experiment whole(Parameters sized);

        /** Returns one with the same runs, but just the points and measures that decide the count. */
        Experiment pilot(Parameters sized);

        /** Returns the greatest standard error of a main measure, as a share of the measure. */
        double relativeError(List<Measure> measures);

        /** Returns roughly what share of the whole time the pilot takes. */
        default double pilotShare() {
            return 0.4;
        }
    }

    private final Design design;
    private final Precision precision;
    private final Key<?> key;
    private final long most;

    /** The networks or runs that the pilot's current stage leads to. */
    private long stage;

    /** The count that the last finished stage suggests; 0 before the first. */
    private long expected;

    private @Nullable Pilot pilot;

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
        stage = Math.min(most, precision.start(design.parameters()));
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
        aggregator.run(context.from(design.pilotShare()));
    }

    private Aggregator settle(long units) {
        count = units;
        pilot = null;
        return new Aggregator(design.whole(sized(units)));
    }

    private Pilot pilot() {
        if (pilot == null) {
            pilot = new Pilot(design.pilot(sized(most)), key);
        }
        return pilot;
    }

    private long findCount(Context context) {
        Forecast forecast = new Forecast();
        while (true) {
            pilot().growTo(stage, context, () -> {
                context.store().saveIfDue();
                forecast.update(context);
            });
            double reach = pilot().worst(stage, design::relativeError) * Ratio.intervalFactor(stage);
            double excess = reach / precision.share();
            if (!(excess > 1)) {
                return stage;
            }
            if (stage == most) {
                LogManager.getLogger(PrecisionSearch.class)
                        .warn("{} {} are the limit, and fall short of the precision.", most, key);
                return stage;
            }
            // An error shrinks with the square root of the count.
            double growth = LEAST_GROWTH * excess * excess;
            boolean wasFirst = expected == 0;
            expected = Math.min(most, (long) Math.ceil((double) stage * growth));
            stage = Math.min(most, (long) Math.ceil((double) stage * Math.min(MOST_GROWTH, growth)));
            if (wasFirst) {
                LogManager.getLogger(PrecisionSearch.class).info("That precision will take about {}.", expectedCount());
            }
        }
    }

    private String expectedCount() {
        long rounded = new BigDecimal(expected, new MathContext(2)).longValue();
        return String.format(Locale.ROOT, "%,d %s", rounded, key);
    }

    /** Shows the pilot's progress, and says once how long all will take, as soon as it has measured the pace. */
    private final class Forecast {
        private long since = System.nanoTime();
        private double unitsThen = Double.NaN;
        private boolean isSaid;

        void update(Context context) {
            if (expected == 0) {
                return;
            }
            double units = pilot().units();
            context.show(design.pilotShare() * units / (double) expected);
            long nanos = System.nanoTime() - since;
            if (Double.isNaN(unitsThen) && nanos >= WARM_UP.toNanos()) {
                since += nanos;
                unitsThen = units;
            } else if (!isSaid && units > unitsThen && nanos >= PACE_MEASURED_OVER.toNanos()) {
                isSaid = true;
                double unitsLeft = (double) expected / design.pilotShare() - units;
                LogManager.getLogger(PrecisionSearch.class)
                        .info(
                                "At this pace, {} will take about {}. A wider --precision is much quicker.",
                                expectedCount(),
                                inWords(unitsLeft / (units - unitsThen) * (double) nanos / 1e9));
            }
        }
    }

    static String inWords(double seconds) {
        double minutes = seconds / 60;
        double hours = minutes / 60;
        if (hours >= 48) {
            return Words.count(Math.round(hours / 24), "day");
        }
        if (hours >= 2) {
            return Words.count(Math.round(hours), "hour");
        }
        return minutes >= 2 ? Words.count(Math.round(minutes), "minute") : Words.count(Math.round(seconds), "second");
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        if (aggregator != null) {
            aggregator.write(out);
            return;
        }
        out.writeLong(stage);
        out.writeLong(expected);
        pilot().write(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        long settled = in.readLong();
        if (settled > 0) {
            aggregator = settle(settled);
            aggregator.read(in, version);
            return;
        }
        if (version >= 4) {
            stage = in.readLong();
            expected = in.readLong();
        }
        pilot().read(in, version);
        LogManager.getLogger(PrecisionSearch.class).info("Resuming the search for that precision.");
    }
}
