package sapwalk.advice.internal.search;

import java.util.function.IntToDoubleFunction;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Ranking;
import sapwalk.advice.internal.screen.Survey;
import sapwalk.internal.RandomStream;
import sapwalk.params.RunKeys;

/** What one would do without simulating edits: pairs with a target first, and then by the merit of their nodes. */
final class PlainRanking implements Ranking {
    /** More than the merit of any pair. */
    private static final double TARGET_BONUS = 1e12;

    private final Problem problem;
    private final IntToDoubleFunction meritOfNode;
    private final Merit meritOfPair;

    private interface Merit {
        double of(Edit pair);
    }

    private PlainRanking(Problem problem, IntToDoubleFunction meritOfNode, Merit meritOfPair) {
        this.problem = problem;
        this.meritOfNode = meritOfNode;
        this.meritOfPair = meritOfPair;
    }

    static Ranking mostVisited(Problem problem, Survey survey) {
        return bySum(problem, survey::visits);
    }

    static Ranking highestDegree(Problem problem) {
        return bySum(problem, problem.network().positive()::degree);
    }

    static Ranking random(Problem problem) {
        long seed = RandomStream.root(problem.parameters().get(RunKeys.SEED));
        return new PlainRanking(
                problem,
                node -> lot(RandomStream.child(seed, node)),
                pair -> lot(RandomStream.child(RandomStream.child(seed, pair.lower()), pair.higher())));
    }

    private static double lot(long bits) {
        return (int) (bits >>> 33);
    }

    private static Ranking bySum(Problem problem, IntToDoubleFunction merit) {
        return new PlainRanking(
                problem, merit, pair -> merit.applyAsDouble(pair.lower()) + merit.applyAsDouble(pair.higher()));
    }

    @Override
    public double ofPair(int node, int other) {
        return meritOfPair.of(Edit.of(node, other)) + Math.max(bonus(node), bonus(other));
    }

    @Override
    public double asOrigin(int node) {
        return meritOfNode.applyAsDouble(node);
    }

    @Override
    public double asDestination(int node) {
        return asOrigin(node) + bonus(node);
    }

    private double bonus(int node) {
        return problem.isTarget(node) ? TARGET_BONUS : 0;
    }
}
