package sapwalk.advice.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sapwalk.products.Products;

/** One user's expected objective on a tiny network, summed over every walk. It shares no code with the model. */
public final class ExactWalks {
    private final int nodes;
    private final double[][] links;
    private final int counted;
    private final Parameters rules;
    private final Products products;
    private final boolean byPrice;
    private final double[][] known;

    /** Applies the edits to a matrix of its own. */
    private ExactWalks(Problem problem, List<Edit> edits) {
        nodes = problem.network().nodes();
        links = new double[nodes][nodes];
        problem.network().forEachLink((a, b, weight) -> links[a][b] = links[b][a] = weight);
        double edited = problem.question().action() == Action.ADD_POSITIVE
                ? problem.question().weight()
                : 0;
        edits.forEach(edit -> links[edit.lower()][edit.higher()] = links[edit.higher()][edit.lower()] = edited);
        int targets = Arrays.stream(problem.targets()).map(node -> 1 << node).sum();
        counted = targets == 0 ? -1 : targets;
        rules = problem.parameters();
        products = problem.products();
        byPrice = problem.seeksRevenue();
        known = new double[nodes][1 << nodes];
        Arrays.stream(known).forEach(row -> Arrays.fill(row, Double.NaN));
    }

    public static double revenue(Parameters shop) {
        Question question =
                new Question(Action.ADD_POSITIVE, Objective.REVENUE, 1, List.of(), List.of(), Optional.empty(), 1, 1);
        return level(new Problem(shop, question), List.of());
    }

    static double level(Problem problem, List<Edit> edits) {
        return new ExactWalks(problem, edits).fromTheStart();
    }

    static double gain(Problem problem, List<Edit> edits) {
        return level(problem, edits) - level(problem, List.of());
    }

    /** Returns the gain of every single edit that the action allows. */
    static Map<Edit, Double> allGains(Problem problem) {
        int sign = problem.question().action() == Action.ADD_POSITIVE ? 0 : -1;
        double before = level(problem, List.of());
        Map<Edit, Double> gains = new HashMap<>();
        for (int a = 0; a < problem.network().nodes(); a++) {
            for (int b = 0; b < a; b++) {
                if (problem.network().sign(a, b) == sign) {
                    gains.put(Edit.of(a, b), level(problem, List.of(Edit.of(a, b))) - before);
                }
            }
        }
        return gains;
    }

    private double fromTheStart() {
        double total = 0;
        double weights = 0;
        for (int first = 0; first < nodes; first++) {
            double weight = rules.get(WalkKeys.START).byDegree()
                    ? degree(first)
                    : rules.get(WalkKeys.START).byAppeal() ? products.appeal(0, first) : 1;
            total += weight * buy(first, (1 << nodes) - 1);
            weights += weight;
        }
        return total / weights;
    }

    private double buy(int node, int view) {
        if (Double.isNaN(known[node][view])) {
            double goesOn = 1 - rules.get(WalkKeys.STOP_PROBABILITY);
            known[node][view] = (counted >> node & 1) * (byPrice ? products.price(node) : 1)
                    + goesOn * prune(node, view & ~(1 << node), 0);
        }
        return known[node][view];
    }

    private double prune(int at, int view, int from) {
        for (int rival = from; rival < nodes; rival++) {
            if (links[at][rival] < 0 && (view >> rival & 1) == 1) {
                double r = rules.get(WalkKeys.PRUNING_PROBABILITY);
                double struck = r * prune(at, view & ~(1 << rival), rival + 1);
                return r == 1 ? struck : struck + (1 - r) * prune(at, view, rival + 1);
            }
        }
        return move(at, view);
    }

    private double move(int at, int view) {
        double total = 0;
        double weights = 0;
        for (int next = 0; next < nodes; next++) {
            if ((view >> next & 1) == 1) {
                double preference = links[at][next] <= 0
                        ? 0
                        : switch (rules.get(WalkKeys.PREFERENCE)) {
                            case UNIFORM -> 1;
                            case WEIGHT -> links[at][next];
                            case DEGREE -> degree(next);
                        };
                double weight = products.appeal(0, next) * (rules.get(WalkKeys.BROWSING) + preference);
                total += weight == 0 ? 0 : weight * buy(next, view);
                weights += weight;
            }
        }
        return weights == 0 ? 0 : total / weights;
    }

    private double degree(int node) {
        return (double) Arrays.stream(links[node]).filter(weight -> weight > 0).count();
    }
}
