package sapwalk.advice.internal.links;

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
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.advice.internal.sample.RangeExperiment;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.RunRange;

/**
 * Some runs on the network as it stands, against which edits are compared. A run in which nobody bought an edited
 * product would go exactly as it did, so only the others are simulated again: for little-known products, very few.
 */
final class ControlRuns {
    private static final String VALUES = "values";
    private static final String NOTES = "runs";
    private static final int END_OF_RUN = -1;

    private final Problem problem;
    private final RunRange runs;
    private final long[] values;

    /** By node: the runs in which it sold, if it is part of an edit. */
    private final @Nullable BitSet[] soldIn;

    private ControlRuns(Problem problem, SignedNetwork network, RunRange runs, List<List<NodePair>> plans) {
        this.problem = problem;
        this.runs = runs;
        values = new long[Math.toIntExact(runs.to() - runs.from())];
        soldIn = new BitSet[network.nodes()];
        plans.stream().flatMap(List::stream).forEach(edit -> {
            soldIn[edit.lower()] = new BitSet();
            soldIn[edit.higher()] = new BitSet();
        });
    }

    /** Returns the objective without any edit, and then the gain of each plan, over so many fresh runs. */
    static List<MeanPerUser> compare(
            FreshRuns freshRuns, Problem problem, SignedNetwork network, List<List<NodePair>> plans, long count) {
        return freshRuns
                .simulate(
                        "compare",
                        plans.toString(),
                        count,
                        (context, runs) -> simulate(context, problem, network, runs, plans))
                .stream()
                .map(sums -> MeanPerUser.of(problem, count, sums, VALUES, 0))
                .toList();
    }

    private static List<PartialSums> simulate(
            Context context, Problem problem, SignedNetwork network, RunRange runs, List<List<NodePair>> plans) {
        ControlRuns control = new ControlRuns(problem, network, runs, plans);
        PartialSums level = context.sumByPoint(new RangeExperiment(
                        problem, network, runs, (model, registry) -> control.controlRecorder(registry)))
                .get(0);
        control.read(level.notes(NOTES));
        level.notes(NOTES).clear();
        level.notes(NOTES).trim();
        List<PartialSums> partials = new ArrayList<>(List.of(level));
        partials.addAll(context.sumByPoint(control.new Gains(network, plans)));
        return partials;
    }

    /** Notes each run's index, the two halves of its value, and the edited products that it sold. */
    private Observer controlRecorder(SumRegistry registry) {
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

    private BitSet affectedBy(List<NodePair> plan) {
        BitSet affected = new BitSet();
        if (!problem.editsAreLocal()) {
            affected.set(0, values.length);
        }
        for (NodePair edit : plan) {
            affected.or(requireNonNull(soldIn[edit.lower()]));
            affected.or(requireNonNull(soldIn[edit.higher()]));
        }
        return affected;
    }

    private int index(SapModel model) {
        return (int) (model.run() - runs.from());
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
        private final List<List<NodePair>> plans;

        /** An edited network is shared while any thread has a model on it. All of them would not fit in memory. */
        private final Map<Integer, WeakReference<SignedNetwork>> edited = new ConcurrentHashMap<>();

        Gains(SignedNetwork network, List<List<NodePair>> plans) {
            super(problem, network, runs, (model, registry) -> differences(registry));
            this.plans = plans;
        }

        @Override
        public int size() {
            return plans.size();
        }

        @Override
        protected SignedNetwork network(int point) {
            WeakReference<SignedNetwork> known = edited.get(point);
            SignedNetwork made = known == null ? null : known.get();
            if (made == null) {
                made = problem.apply(plans.get(point), super.network(point));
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
