package sapwalk.advice.internal.delist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.fit.internal.uncertainty.Assumption;
import sapwalk.runs.internal.sums.PartialSums;

/**
 * Measures the worth of every product, and then chooses greedily those whose absence costs least. After each choice the
 * contenders are measured again, since a product that has lost its rival is worth more. Last, the chosen are measured
 * together on fresh runs. Work is counted in steps of a walk, so the advice is the same on every machine.
 */
public final class DelistAdviser {
    // The work allowed at an effort of 1, which grows with the number of products.
    private static final double LEAST_WORK = 1e7;
    private static final double WORK_PER_PRODUCT = 1e5;
    private static final double MOST_WORK = 1e8;
    private static final double WORK_OF_ARRIVAL = 5;

    // Shares of that work.
    private static final double WORTHS = 0.4;
    private static final double CHOOSING = 0.3;
    private static final double MEASURING = 0.2;
    private static final double ANOTHER_CHANCE = 0.05;
    private static final double FIT_DRAWS = 1;

    /** A budget above this is spent on several products in each round. */
    private static final int ROUNDS = 10;

    private static final int CONTENDERS_PER_PLACE = 3;
    private static final int MORE_CONTENDERS = 20;

    /** Progress is shown and saved between the parts of a long measurement. */
    private static final double WORK_OF_PART = 5e6;

    private final Problem problem;
    private final FreshRuns freshRuns;
    private final List<Integer> all;
    private final List<Integer> stocked;
    private final double allowance;

    /** Control runs, which show how much work a measurement takes. */
    private final PartialSums pilot;

    private double shareDone;

    private DelistAdviser(Problem problem, FreshRuns freshRuns) {
        this.problem = problem;
        this.freshRuns = freshRuns;
        all = IntStream.range(0, problem.network().nodes()).boxed().toList();
        stocked = all.stream().filter(problem::isStocked).toList();
        allowance =
                problem.question().effort() * Math.min(MOST_WORK, Math.max(LEAST_WORK, WORK_PER_PRODUCT * all.size()));
        pilot = new Delistings(List.of(), List.of(), List.of()).simulate(freshRuns, problem, problem.fewestRuns());
    }

    public static Advice advise(Problem problem, FreshRuns freshRuns) {
        return new DelistAdviser(problem, freshRuns).advise();
    }

    private Advice advise() {
        Delistings singles = new Delistings(List.of(), all, List.of());
        PartialSums alone = measure(singles, WORTHS);
        List<Advice.Gain> gains = singles.changes(problem, alone);
        List<Integer> chosen = choose(gains);
        List<Integer> worstSellers = stocked.stream()
                .sorted(Comparator.comparingDouble(product -> problem.value(product) * sales(alone, product)))
                .limit(chosen.size())
                .toList();
        Delistings sequences = new Delistings(List.of(), List.of(), List.of(chosen, worstSellers));
        PartialSums together = measure(sequences, MEASURING);
        gains.addAll(sequences.changes(problem, together));

        Delistings both = new Delistings(List.of(), all, sequences.sequences());
        Iterator<Advice.Gain> next = freshRuns
                .withFitErrors(
                        problem,
                        gains,
                        runsFor(both, FIT_DRAWS),
                        (drawn, runs) -> both.changes(drawn, both.simulate(freshRuns, drawn, runs)))
                .iterator();
        List<Advice.Worth> worths = new ArrayList<>();
        all.forEach(product -> worths.add(new Advice.Worth(next.next(), sales(alone, product))));
        List<Advice.Step> steps = steps(Strategy.ADVICE, chosen, next);
        steps.addAll(steps(Strategy.WORST_SELLERS, worstSellers, next));
        MeanPerUser before = MeanPerUser.of(problem, together.runs(), together, Delistings.LEVEL, 0);
        Advice.Ending ending = stocked.size() < problem.question().budget()
                ? Advice.Ending.NO_CANDIDATES_LEFT
                : Advice.Ending.BUDGET_SPENT;
        return new Advice(before.toBaseline(), steps, ending, worths, bySubstitution(chosen));
    }

    private List<Integer> choose(List<Advice.Gain> changesAlone) {
        int places = Math.min(problem.question().budget(), stocked.size());
        int mostPerRound = (places + ROUNDS - 1) / ROUNDS;
        List<Integer> contenders = new ArrayList<>(cheapestFirst(all, changesAlone).stream()
                .filter(problem::isStocked)
                .limit((long) CONTENDERS_PER_PLACE * places + MORE_CONTENDERS)
                .toList());
        List<Integer> chosen = new ArrayList<>();
        int expected = mostPerRound;
        while (chosen.size() < places) {
            Delistings round = new Delistings(List.copyOf(chosen), List.copyOf(contenders), List.of());
            List<Advice.Gain> changes = round.changes(problem, measure(round, CHOOSING * expected / places));
            List<Integer> taken = firstWithoutRivals(
                    cheapestFirst(contenders, changes), Math.min(places - chosen.size(), mostPerRound));
            chosen.addAll(taken);
            contenders.removeAll(taken);
            expected = taken.size();
        }
        return chosen;
    }

    /** Goes by the change less half its interval's reach, so that a product does not lead just because it was not seen. */
    private static List<Integer> cheapestFirst(List<Integer> products, List<Advice.Gain> changes) {
        return IntStream.range(0, products.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> changes.get(i).reach() / 2 - changes.get(i).mean()))
                .map(products::get)
                .toList();
    }

    /** A product waits for the next round if it may replace one that is taken in this round, or the reverse. */
    private List<Integer> firstWithoutRivals(List<Integer> products, int most) {
        List<Integer> taken = new ArrayList<>();
        BitSet needed = new BitSet();
        for (int i = 0; i < products.size() && taken.size() < most; i++) {
            int product = products.get(i);
            BitSet replacements = problem.possibleReplacements(product);
            if (!needed.get(product) && taken.stream().noneMatch(replacements::get)) {
                taken.add(product);
                needed.or(replacements);
            }
        }
        return taken;
    }

    private Map<Double, Advice.Gain> bySubstitution(List<Integer> chosen) {
        Map<Double, Advice.Gain> gains = new TreeMap<>();
        if (Assumption.SUBSTITUTION.isMadeBy(problem.parameters())) {
            Delistings advised = new Delistings(List.of(), List.of(), List.of(chosen));
            for (double chance : Assumption.SUBSTITUTION.tried()) {
                Problem other = problem.with(Assumption.SUBSTITUTION.with(problem.parameters(), chance));
                PartialSums sums = advised.simulate(freshRuns, other, runsFor(advised, ANOTHER_CHANCE));
                gains.put(chance, advised.changes(other, sums).get(chosen.size() - 1));
            }
        }
        return gains;
    }

    private static List<Advice.Step> steps(Strategy strategy, List<Integer> sequence, Iterator<Advice.Gain> gains) {
        List<Advice.Step> steps = new ArrayList<>();
        sequence.forEach(
                product -> steps.add(new Advice.Step(strategy, steps.size() + 1, List.of(product), gains.next())));
        return steps;
    }

    private double sales(PartialSums sums, int product) {
        return sums.sums(Delistings.SALES).get(product) / (double) sums.runs() / problem.usersPerRun();
    }

    private PartialSums measure(Delistings delistings, double share) {
        long runs = runsFor(delistings, share);
        long parts = (long) Math.ceil(share * allowance / WORK_OF_PART);
        PartialSums sums = new PartialSums();
        for (long part = 0; part < parts; part++) {
            sums.add(delistings.simulate(freshRuns, problem, (runs + parts - 1) / parts));
            shareDone += share / (double) parts;
            freshRuns.show(problem, Math.min(1, shareDone));
        }
        return sums;
    }

    /** Returns how many runs take about this share of the allowance. */
    private long runsFor(Delistings delistings, double share) {
        double repeats = delistings.products().stream()
                        .mapToDouble(pilot.sums(Delistings.INVOLVED)::get)
                        .sum()
                / (double) pilot.runs();
        double workOfRun = (double) pilot.purchases() / (double) pilot.runs() + WORK_OF_ARRIVAL * problem.usersPerRun();
        return Math.max(problem.fewestRuns(), (long) (share * allowance / workOfRun / (1 + repeats)));
    }
}
