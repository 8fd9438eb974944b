package sapwalk.advice.internal.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.advice.internal.problem.Edit;

/**
 * Finds the best edit of a short list. Rounds of paired runs grow longer as contenders drop out: those that clearly
 * cannot beat the leader by much and, as the allowance runs down, the hindmost.
 */
final class Race {
    /** One-sided, as of three standard errors. It is strict because every round is another chance to err. */
    private static final double CONFIDENCE = 0.99865;

    /** Beating the leader by this share of its gain is not worth more runs. */
    private static final double INDIFFERENCE = 0.02;

    private static final int SHORTEST_LIST = 8;
    private static final int LONGEST_LIST = 512;

    // Shares of the allowance.
    private static final double FIRST_ROUND = 1 / 1024.0;
    private static final double LONGEST_ROUND = 1 / 8.0;
    private static final double CONFIRMATION = 1 / 2.0;

    record Contender(Edit edit, Estimate gain) {
        /** Of two equal means, the better known is the safer choice. */
        double cautiousGain() {
            return gain.mean() - gain.standardError();
        }
    }

    private final Trials trials;
    private final DoubleConsumer progress;

    Race(Trials trials, DoubleConsumer progress) {
        this.trials = trials;
        this.progress = progress;
    }

    /** Returns how many edits the allowance lets start. */
    int places() {
        double affordable = LONGEST_ROUND * trials.allowance() / trials.workOfFirstLook();
        return (int) Math.max(SHORTEST_LIST, Math.min(LONGEST_LIST, affordable));
    }

    /** Returns the best edit, unless it does not help beyond the noise. */
    Optional<Contender> winner(List<Edit> shortList) {
        List<Contender> field = shortList.stream().map(this::newcomer).toList();
        double spent = 0;
        double round = FIRST_ROUND;
        while (field.size() > 1 && spent < 1) {
            // A round shorter than the making of its networks would waste them.
            round = Math.max(round, 2 * field.size() * trials.workOfCopy() / trials.allowance());
            long runs = trials.runsFor(plans(field), round * trials.allowance());
            spent += trials.work(plans(field), runs) / trials.allowance();
            field = survivors(run(field, runs), (int) Math.ceil(StrictMath.pow(shortList.size(), 1 - spent)));
            round = Math.min(LONGEST_ROUND, 2 * round);
            progress.accept(Math.min(1, spent));
        }
        return field.isEmpty() ? Optional.empty() : confirm(field.get(0).edit());
    }

    /** Returns those that stay in, the leader first. */
    private static List<Contender> survivors(List<Contender> field, int places) {
        Contender leader = Collections.max(field, Comparator.comparingDouble(Contender::cautiousGain));
        double errors = criticalErrors(leader.gain());
        double toBeat =
                leader.gain().mean() + INDIFFERENCE * Math.abs(leader.gain().mean());
        Stream<Contender> rivals = field.stream()
                .filter(rival -> !rival.equals(leader))
                .filter(rival -> rival.gain().mean()
                                + errors
                                        * StrictMath.hypot(
                                                rival.gain().standardError(),
                                                leader.gain().standardError())
                        > toBeat)
                .sorted(Comparator.comparingDouble(rival -> -rival.gain().mean()));
        return Stream.concat(Stream.of(leader), rivals)
                .filter(contender ->
                        contender.gain().mean() + errors * contender.gain().standardError() > 0)
                .limit(Math.max(1, places))
                .toList();
    }

    /** The best of many useless edits looks good by luck, so the winner starts again from nothing. */
    private Optional<Contender> confirm(Edit edit) {
        List<Contender> alone = List.of(newcomer(edit));
        for (double round = FIRST_ROUND; round <= CONFIRMATION / 2; round *= 2) {
            alone = run(alone, trials.runsFor(plans(alone), round * trials.allowance()));
            Estimate gain = alone.get(0).gain();
            if (Math.abs(gain.mean()) > criticalErrors(gain) * gain.standardError()) {
                return gain.mean() > 0 ? Optional.of(alone.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Contender newcomer(Edit edit) {
        return new Contender(edit, Estimate.NONE);
    }

    private List<Contender> run(List<Contender> field, long runs) {
        List<Estimate> gains = trials.compare(plans(field), runs).gains();
        return IntStream.range(0, field.size())
                .mapToObj(i ->
                        new Contender(field.get(i).edit(), field.get(i).gain().plus(gains.get(i))))
                .toList();
    }

    private static List<List<Edit>> plans(List<Contender> field) {
        return field.stream().map(contender -> List.of(contender.edit())).toList();
    }

    private static double criticalErrors(Estimate gain) {
        return TDistribution.of((double) gain.runs() - 1).inverseCumulativeProbability(CONFIDENCE);
    }
}
