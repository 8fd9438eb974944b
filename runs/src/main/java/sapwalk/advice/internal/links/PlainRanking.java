package sapwalk.advice.internal.links;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.screen.WalkStatistics;
import sapwalk.internal.RandomStream;
import sapwalk.params.RunKeys;

/** What one would do without simulating edits: pairs with a target first, and then by the merit of their nodes. */
final class PlainRanking implements PairRanking {
    /** More than the merit of any pair. */
    private static final double TARGET_BONUS = 1e12;

    private final Problem problem;
    private final IntToDoubleFunction meritOfNode;
    private final ToDoubleFunction<NodePair> meritOfPair;

    private PlainRanking(Problem problem, IntToDoubleFunction meritOfNode, ToDoubleFunction<NodePair> meritOfPair) {
        this.problem = problem;
        this.meritOfNode = meritOfNode;
        this.meritOfPair = meritOfPair;
    }

    static PairRanking mostVisited(Problem problem, WalkStatistics statistics) {
        return bySum(problem, statistics::visits);
    }

    static PairRanking highestDegree(Problem problem) {
        return bySum(problem, problem.network().positive()::degree);
    }

    static PairRanking random(Problem problem) {
        long seed = RandomStream.root(problem.parameters().get(RunKeys.SEED));
        return new PlainRanking(
                problem,
                node -> randomMerit(RandomStream.child(seed, node)),
                pair -> randomMerit(RandomStream.child(RandomStream.child(seed, pair.lower()), pair.higher())));
    }

    private static double randomMerit(long bits) {
        return (int) (bits >>> 33);
    }

    private static PairRanking bySum(Problem problem, IntToDoubleFunction merit) {
        return new PlainRanking(
                problem, merit, pair -> merit.applyAsDouble(pair.lower()) + merit.applyAsDouble(pair.higher()));
    }

    @Override
    public double ofPair(int node, int other) {
        return meritOfPair.applyAsDouble(NodePair.of(node, other)) + Math.max(bonus(node), bonus(other));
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
