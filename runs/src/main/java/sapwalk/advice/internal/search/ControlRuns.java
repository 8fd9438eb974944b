package sapwalk.advice.internal.search;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/**
 * Some runs on the network as it stands, against which edits are compared. A run in which nobody bought an edited
 * product would go exactly as it did, so only the others are simulated again: for little-known products, very few.
 */
final class ControlRuns {
    private static final String VALUES = "values";
    private static final String NOTES = "runs";
    private static final int END_OF_RUN = -1;

    private final Problem problem;
    private final Runs runs;
    private final long[] values;

    /** By node: the runs in which it sold, if it is part of an edit. */
    private final @Nullable BitSet[] soldIn;

    private ControlRuns(Problem problem, SignedNetwork network, Runs runs, List<List<Edit>> plans) {
        this.problem = problem;
        this.runs = runs;
        values = new long[Math.toIntExact(runs.count())];
        soldIn = new BitSet[network.nodes()];
        plans.stream().flatMap(List::stream).forEach(edit -> {
            soldIn[edit.lower()] = new BitSet();
            soldIn[edit.higher()] = new BitSet();
        });
    }

    /** Returns partial sums of the objective itself, and then one of what each plan adds to it. */
    static List<PartialSums> compare(
            Context context, Problem problem, SignedNetwork network, Runs runs, List<List<Edit>> plans) {
        ControlRuns control = new ControlRuns(problem, network, runs, plans);
        PartialSums level = context.sumByPoint(new RangeExperiment(problem, network, runs, control::noteTaker))
                .get(0);
        control.read(level.notes(NOTES));
        level.notes(NOTES).clear();
        level.notes(NOTES).trim();
        List<PartialSums> partials = new ArrayList<>(List.of(level));
        partials.addAll(context.sumByPoint(control.new Gains(network, plans)));
        return partials;
    }

    /** Takes the runs that were not simulated again as 0. */
    static Estimate estimate(Problem problem, Runs runs, PartialSums partial) {
        double unit = problem.unitOfValue();
        return new Estimate(
                problem.usersPerRun(),
                problem.typicalValue() / unit,
                runs.count(),
                partial.sums(VALUES + ".x").get(0) / unit,
                partial.sums(VALUES + ".xx").get(0) / unit / unit);
    }

    /** Notes each run's index, the two halves of its value, and the edited products that it sold. */
    private Observer noteTaker(SumRegistry registry) {
        RunSeries sums = registry.means(VALUES);
        IntArrayList notes = registry.notes(NOTES);
        return new AfterRun(model -> {
            long value = value(model);
            sums.add(0, value);
            notes.add(index(model));
            notes.add((int) (value >>> Integer.SIZE));
            notes.add((int) value);
            for (int i = 0; i < model.productsSold(); i++) {
                if (soldIn[model.productSold(i)] != null) {
                    notes.add(model.productSold(i));
                }
            }
            notes.add(END_OF_RUN);
        });
    }

    private void read(IntArrayList notes) {
        for (IntIterator next = notes.iterator(); next.hasNext(); ) {
            int run = next.nextInt();
            values[run] = ((long) next.nextInt() << Integer.SIZE) | Integer.toUnsignedLong(next.nextInt());
            for (int product = next.nextInt(); product != END_OF_RUN; product = next.nextInt()) {
                requireNonNull(soldIn[product]).set(run);
            }
        }
    }

    private Observer differences(SumRegistry registry) {
        RunSeries sums = registry.means(VALUES);
        return new AfterRun(model -> sums.add(0, value(model) - values[index(model)]));
    }

    private BitSet affectedBy(List<Edit> plan) {
        BitSet affected = new BitSet();
        if (!problem.editsAreLocal()) {
            affected.set(0, values.length);
        }
        for (Edit edit : plan) {
            affected.or(requireNonNull(soldIn[edit.lower()]));
            affected.or(requireNonNull(soldIn[edit.higher()]));
        }
        return affected;
    }

    private int index(SapModel model) {
        return (int) (model.run() - runs.first());
    }

    private long value(SapModel model) {
        long value = 0;
        for (int i = 0; i < model.productsSold(); i++) {
            int product = model.productSold(i);
            value = Math.addExact(value, problem.value(product) * model.sales(product));
        }
        return value;
    }

    private record AfterRun(Consumer<SapModel> action) implements Observer {
        @Override
        public void runFinished(SapModel model) {
            action.accept(model);
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }

    /** A point for each plan. */
    private final class Gains extends RangeExperiment {
        private final List<List<Edit>> plans;

        /** An edited network is shared while any thread has a model on it. All of them would not fit in memory. */
        private final Map<Integer, WeakReference<SignedNetwork>> edited = new ConcurrentHashMap<>();

        Gains(SignedNetwork network, List<List<Edit>> plans) {
            super(ControlRuns.this.problem, network, ControlRuns.this.runs, ControlRuns.this::differences);
            this.plans = plans;
        }

        @Override
        public int size() {
            return plans.size();
        }

        @Override
        SignedNetwork network(int point) {
            WeakReference<SignedNetwork> known = edited.get(point);
            SignedNetwork made = known == null ? null : known.get();
            if (made == null) {
                made = super.problem.apply(plans.get(point), super.network);
                edited.put(point, new WeakReference<>(made));
            }
            return made;
        }

        @Override
        public long simulate(SapModel model, int point, long first, long count) {
            BitSet affected = affectedBy(plans.get(point)).get((int) first, (int) (first + count));
            int from = affected.nextSetBit(0);
            while (from >= 0) {
                int to = affected.nextClearBit(from);
                super.simulate(model, point, first + from, to - from);
                from = affected.nextSetBit(to);
            }
            return affected.cardinality();
        }
    }
}
