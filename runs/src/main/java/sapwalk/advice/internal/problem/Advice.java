package sapwalk.advice.internal.problem;

import java.util.List;
import java.util.Map;

/**
 * The answer to a question. Amounts are of the objective, per user.
 *
 * @param steps each strategy's edits, in order
 * @param worths of every product in order, if the advice is to delist
 * @param bySubstitution the gain of the whole advice at other chances of switching, where that chance matters
 */
public record Advice(
        Baseline before, List<Step> steps, Ending ending, List<Worth> worths, Map<Double, Gain> bySubstitution) {
    /** The objective without any edit, and the runs on which the gains were measured. */
    public record Baseline(double mean, double standardError, long runs) {}

    /** Why there are no more edits. */
    public enum Ending {
        BUDGET_SPENT,
        NOTHING_HELPS,
        NO_CANDIDATES_LEFT
    }

    /** A change of the objective, with how far its 95% interval reaches to each side. */
    public record Gain(double mean, double standardError, double reach) {}

    /**
     * A strategy's edit of this rank, from 1, and the gain of that edit with all before it.
     *
     * @param products the one that is delisted, or the two ends of a link
     */
    public record Step(Strategy strategy, int rank, List<Integer> products, Gain gain) {}

    /** What delisting one product alone would change, beside the purchases of that product. */
    public record Worth(Gain change, double sales) {}

    public List<Step> steps(Strategy strategy) {
        return steps.stream().filter(step -> step.strategy() == strategy).toList();
    }
}
