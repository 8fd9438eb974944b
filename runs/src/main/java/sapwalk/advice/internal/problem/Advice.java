package sapwalk.advice.internal.problem;

import java.util.List;
import sapwalk.advice.internal.sample.MeanPerUser;

/**
 * The answer to a question.
 *
 * @param before the objective per user without any edit
 * @param steps each strategy's edits, in order
 */
public record Advice(MeanPerUser before, List<Step> steps, Ending ending) {
    /** Why there are no more edits. */
    public enum Ending {
        BUDGET_SPENT,
        NOTHING_HELPS,
        NO_CANDIDATES_LEFT
    }

    /** A strategy's edit of this rank, from 1, and the gain per user of that edit with all before it. */
    public record Step(Strategy strategy, int rank, NodePair edit, MeanPerUser gain) {}

    public List<Step> steps(Strategy strategy) {
        return steps.stream().filter(step -> step.strategy() == strategy).toList();
    }
}
