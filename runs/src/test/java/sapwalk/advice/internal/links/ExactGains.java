package sapwalk.advice.internal.links;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.runs.ExactWalks;

/** The objective of a tiny problem and the gains of its edits, by enumeration. */
final class ExactGains {
    private ExactGains() {}

    static double level(Problem problem, List<NodePair> edits) {
        ExactWalks walks = new ExactWalks(problem.scenario(), problem.network());
        double weight = problem.question().action() == Action.ADD_POSITIVE
                ? problem.question().weight()
                : 0;
        edits.forEach(edit -> walks.link(edit.lower(), edit.higher(), weight));
        boolean allCount = problem.targets().length == 0;
        return walks.mean(node -> !allCount && !problem.isTarget(node) ? 0 : value(problem, node));
    }

    private static double value(Problem problem, int node) {
        return switch (problem.question().objective()) {
            case PURCHASES -> 1;
            case REVENUE -> problem.products().price(node);
            case PROFIT -> problem.products().price(node) - problem.products().cost(node);
        };
    }

    static double gain(Problem problem, List<NodePair> edits) {
        return level(problem, edits) - level(problem, List.of());
    }

    /** Returns the gain of every single edit that the action allows. */
    static Map<NodePair, Double> allGains(Problem problem) {
        int sign = problem.question().action() == Action.ADD_POSITIVE ? 0 : -1;
        double before = level(problem, List.of());
        Map<NodePair, Double> gains = new HashMap<>();
        for (int a = 0; a < problem.network().nodes(); a++) {
            for (int b = 0; b < a; b++) {
                if (problem.network().sign(a, b) == sign) {
                    gains.put(NodePair.of(a, b), level(problem, List.of(NodePair.of(a, b))) - before);
                }
            }
        }
        return gains;
    }
}
