package sapwalk.advice.internal.delist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/**
 * The delistings whose changes are to be measured on the same runs.
 *
 * @param gone products that are missing in every case, the control included
 * @param singles products that are each delisted alone
 * @param sequences products that are delisted one after another, each with all before it
 */
record Delistings(List<Integer> gone, List<Integer> singles, List<List<Integer>> sequences) {
    /** The series of the control's objective, and that of each delisting's change, in the order of {@link #products}. */
    static final String LEVEL = "level";

    static final String CHANGES = "changes";

    /** Sums by product: its purchases in the control, and the control runs that involved it. */
    static final String SALES = "sales";

    static final String INVOLVED = "involved";

    /** Returns the product that each delisting adds: the singles, and then those of each sequence. */
    List<Integer> products() {
        return Stream.concat(singles.stream(), sequences.stream().flatMap(List::stream))
                .toList();
    }

    PartialSums simulate(FreshRuns freshRuns, Problem problem, long runs) {
        return freshRuns.observe(
                toString(),
                problem,
                problem.network(),
                runs,
                (model, registry) -> new Recorder(problem, model, registry));
    }

    /** Returns the change that each delisting makes, in the order of {@link #products}. */
    List<Advice.Gain> changes(Problem problem, PartialSums sums) {
        List<Advice.Gain> changes = new ArrayList<>();
        for (List<Integer> sequence : Stream.concat(singles.stream().map(List::of), sequences.stream())
                .toList()) {
            for (int size = 1; size <= sequence.size(); size++) {
                changes.add(MeanPerUser.of(problem, sums.runs(), sums, CHANGES, changes.size())
                        .toGain(problem.largestValue(sequence.subList(0, size))));
            }
        }
        return changes;
    }

    /** After each control run, takes a second model through it again without each product that the run involved. */
    private final class Recorder implements Observer {
        private final DelistingModel control;
        private final DelistingModel variant;
        private final int[] indexOfSingle;
        private final RunSeries level;
        private final RunSeries changes;
        private final Sums sales;
        private final Sums involved;

        Recorder(Problem problem, SapModel model, SumRegistry registry) {
            control = new DelistingModel(problem, model);
            variant = new DelistingModel(problem, problem.model(problem.network()));
            gone.forEach(control::delist);
            gone.forEach(variant::delist);
            indexOfSingle = new int[problem.network().nodes()];
            Arrays.fill(indexOfSingle, -1);
            IntStream.range(0, singles.size()).forEach(index -> indexOfSingle[singles.get(index)] = index);
            level = registry.means(LEVEL);
            changes = registry.means(CHANGES);
            sales = registry.sums(SALES);
            involved = registry.sums(INVOLVED);
        }

        @Override
        public boolean needsTicks() {
            return false;
        }

        @Override
        public void bought(User user, int product) {
            sales.add(product, 1);
        }

        @Override
        public void runFinished(SapModel model) {
            level.add(0, control.value());
            BitSet products = control.involved();
            for (int product = products.nextSetBit(0); product >= 0; product = products.nextSetBit(product + 1)) {
                involved.add(product, 1);
                if (indexOfSingle[product] >= 0) {
                    variant.delist(product);
                    variant.simulate(model.run());
                    variant.relist(1);
                    changes.add(indexOfSingle[product], variant.value() - control.value());
                }
            }
            int index = singles.size();
            for (List<Integer> sequence : sequences) {
                delistInTurn(sequence, index, model.run());
                index += sequence.size();
            }
        }

        private void delistInTurn(List<Integer> sequence, int firstIndex, long run) {
            DelistingModel latest = control;
            for (int rank = 0; rank < sequence.size(); rank++) {
                variant.delist(sequence.get(rank));
                if (latest.involved().get(sequence.get(rank))) {
                    variant.simulate(run);
                    latest = variant;
                }
                if (latest.value() != control.value()) {
                    changes.add(firstIndex + rank, latest.value() - control.value());
                }
            }
            variant.relist(sequence.size());
        }
    }
}
