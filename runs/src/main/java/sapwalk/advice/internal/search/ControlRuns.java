package sapwalk.advice.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/**
 * Some runs on the network as it stands, against which edits are compared. A run in which nobody bought an edited
 * product would go exactly as it did, so only the others are simulated again: for little-known products, very few.
 */
final class ControlRuns {
    private final Problem problem;
    private final Runs runs;
    private final int[] values;

    /** By node: the runs in which it sold, if it is part of an edit. */
    private final @Nullable BitSet[] soldIn;

    ControlRuns(Problem problem, SignedNetwork network, Runs runs, List<List<Edit>> plans) {
        this.problem = problem;
        this.runs = runs;
        values = new int[Math.toIntExact(runs.count())];
        soldIn = new BitSet[network.nodes()];
        plans.stream().flatMap(List::stream).forEach(edit -> {
            soldIn[edit.lower()] = new BitSet();
            soldIn[edit.higher()] = new BitSet();
        });
        watched(network, this::note).simulate(runs.first(), runs.count());
    }

    private void note(SapModel model) {
        values[index(model)] = value(model);
        for (int i = 0; i < model.productsSold(); i++) {
            BitSet sold = soldIn[model.productSold(i)];
            if (sold != null) {
                sold.set(index(model));
            }
        }
    }

    /** Returns the objective itself. */
    Estimate level() {
        return estimate(values);
    }

    /** Returns what one of the plans adds to the objective, given the network that it makes. */
    Estimate gain(List<Edit> plan, SignedNetwork edited) {
        BitSet affected = affectedBy(plan);
        int[] differences = new int[affected.cardinality()];
        int[] done = {0};
        SapModel model = watched(edited, run -> differences[done[0]++] = value(run) - values[index(run)]);
        int from = affected.nextSetBit(0);
        while (from >= 0) {
            int to = affected.nextClearBit(from);
            model.simulate(runs.first() + from, to - from);
            from = affected.nextSetBit(to);
        }
        return estimate(differences);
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

    /** Takes the runs that are not among the numbers as 0. */
    private Estimate estimate(int[] numbers) {
        long sum = 0;
        long squares = 0;
        for (long number : numbers) {
            sum += number;
            squares += number * number;
        }
        return new Estimate(problem.usersPerRun(), runs.count(), sum, squares);
    }

    private int index(SapModel model) {
        return (int) (model.run() - runs.first());
    }

    private int value(SapModel model) {
        int value = 0;
        for (int i = 0; i < model.productsSold(); i++) {
            int product = model.productSold(i);
            value += problem.value(product) * model.sales(product);
        }
        return value;
    }

    private SapModel watched(SignedNetwork network, Consumer<SapModel> afterRun) {
        SapModel model = problem.model(network);
        model.addObserver(new Observer() {
            @Override
            public void runFinished(SapModel finished) {
                afterRun.accept(finished);
            }

            @Override
            public boolean needsTicks() {
                return false;
            }
        });
        return model;
    }
}
