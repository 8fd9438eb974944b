package sapwalk.advice.internal.links;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.sample.MeanPerUser;

/**
 * Finds the best edit of a short list. Rounds of paired runs grow longer as contenders drop out: those that clearly
 * cannot beat the leader by much and, as the allowance runs down, the hindmost.
 */
final class SuccessiveElimination {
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

    record Contender(NodePair edit, MeanPerUser gain) {
        /** Of two equal means, the better known is the safer choice. */
        double cautiousGain() {
            return gain.mean() - gain.standardError();
        }
    }

    private final EditSimulator simulator;
    private final DoubleConsumer progress;

    SuccessiveElimination(EditSimulator simulator, DoubleConsumer progress) {
        this.simulator = simulator;
        this.progress = progress;
    }

    /** Returns how many edits the allowance lets start. */
    int places() {
        double affordable = LONGEST_ROUND * simulator.allowance() / simulator.workOfFirstLook();
        return (int) Math.max(SHORTEST_LIST, Math.min(LONGEST_LIST, affordable));
    }

    /** Returns the best edit, unless it does not help beyond the noise. */
    Optional<Contender> winner(List<NodePair> shortList) {
        List<Contender> field = shortList.stream()
                .map(edit -> new Contender(edit, MeanPerUser.NONE))
                .toList();
        double spent = 0;
        double round = FIRST_ROUND;
        while (field.size() > 1 && spent < 1) {
            // A round shorter than the making of its networks would waste them.
            round = Math.max(round, 2 * field.size() * simulator.workOfCopy() / simulator.allowance());
            long runs = simulator.runsFor(plans(field), round * simulator.allowance());
            spent += simulator.work(plans(field), runs) / simulator.allowance();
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
    private Optional<Contender> confirm(NodePair edit) {
        List<Contender> alone = List.of(new Contender(edit, MeanPerUser.NONE));
        for (double round = FIRST_ROUND; round <= CONFIRMATION / 2; round *= 2) {
            alone = run(alone, simulator.runsFor(plans(alone), round * simulator.allowance()));
            MeanPerUser gain = alone.get(0).gain();
            if (Math.abs(gain.mean()) > criticalErrors(gain) * gain.standardError()) {
                return gain.mean() > 0 ? Optional.of(alone.get(0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private List<Contender> run(List<Contender> field, long runs) {
        List<MeanPerUser> gains = simulator.compare(plans(field), runs).gains();
        return IntStream.range(0, field.size())
                .mapToObj(i ->
                        new Contender(field.get(i).edit(), field.get(i).gain().plus(gains.get(i))))
                .toList();
    }

    private static List<List<NodePair>> plans(List<Contender> field) {
        return field.stream().map(contender -> List.of(contender.edit())).toList();
    }

    private static double criticalErrors(MeanPerUser gain) {
        return TDistribution.of((double) gain.runs() - 1).inverseCumulativeProbability(CONFIDENCE);
    }
}
