package sapwalk.advice.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.network.io.ProductTables;

/** The pairs that may be edited: those of the user's file, or with a new product, or else all that the action fits. */
public final class CandidateLinks {

    /** New links are sought between so many of the best origins and of the best destinations. */
    private static final int POOL = 1000;

    private record Scored(NodePair edit, double score) {}

    private static final Comparator<Scored> WORST_FIRST = Comparator.comparingDouble(Scored::score)
            .thenComparingInt(scored -> -scored.edit().lower())
            .thenComparingInt(scored -> -scored.edit().higher());

    private interface PairConsumer {
        void accept(int node, int other);
    }

    private final Action action;
    private final int newProducts;

    /** Empty when there is no file. */
    private final List<NodePair> listed;

    /** Refuses a problem that has none. */
    public CandidateLinks(Problem problem) {
        Question question = problem.question();
        Scenario scenario = problem.scenario();
        SignedNetwork network = problem.network();
        action = question.action();
        newProducts = question.newTargets().size();
        listed = question.candidates()
                .map(file -> read(file, question.action(), scenario, network))
                .orElse(List.of());
        long pairs = (long) network.nodes() * (network.nodes() - 1) / 2;
        if (action == Action.REMOVE_NEGATIVE && network.negative().links() == 0) {
            throw new BadInputException(
                    "there are no candidates: the network has no negative link to remove. Try --action add-positive.");
        }
        if (action == Action.ADD_POSITIVE
                && network.positive().links() + network.negative().links() == pairs) {
            throw new BadInputException(
                    "there are no candidates: every pair is linked already. Try --action remove-negative.");
        }
    }

    private static List<NodePair> read(Path file, Action action, Scenario scenario, SignedNetwork network) {
        List<Map.Entry<String, String>> rows = ProductTables.readPairs(file);
        List<NodePair> fitting = new ArrayList<>();
        for (Map.Entry<String, String> row : rows) {
            if (!wasCutOut(scenario, network, row.getKey()) && !wasCutOut(scenario, network, row.getValue())) {
                int node = NodeLookup.require(network, row.getKey(), file.toString());
                int other = NodeLookup.require(network, row.getValue(), file.toString());
                if (action.appliesTo(network, node, other)) {
                    fitting.add(NodePair.of(node, other));
                }
            }
        }
        String need = action.word() + " needs two products "
                + (action == Action.ADD_POSITIVE ? "without a link" : "with a negative link");
        if (fitting.isEmpty()) {
            throw new BadInputException("there are no candidates: " + need + ", and " + file
                    + " has no such pair. List others, or leave out --candidates.");
        }
        if (fitting.size() < rows.size()) {
            LogManager.getLogger(CandidateLinks.class)
                    .warn(
                            "Left out {} of the {} pairs in {}: {}.",
                            rows.size() - fitting.size(),
                            rows.size(),
                            file,
                            need);
        }
        return fitting;
    }

    /** Tells whether the network's file has the product, but a parameter removed it. */
    static boolean wasCutOut(Scenario scenario, SignedNetwork network, String id) {
        return network.find(id).isEmpty()
                && scenario.networkFile()
                        .filter(file -> file.network().find(id).isPresent())
                        .isPresent();
    }

    /** Returns up to {@code count} candidates that are still open in an edited network, the best first. */
    public List<NodePair> best(SignedNetwork network, PairRanking ranking, int count) {
        TreeSet<Scored> best = new TreeSet<>(WORST_FIRST);
        forEachPair(network, ranking, (node, other) -> {
            double score = ranking.ofPair(node, other);
            if ((best.size() < count || score >= best.first().score()) && action.appliesTo(network, node, other)) {
                best.add(new Scored(NodePair.of(node, other), score));
                if (best.size() > count) {
                    best.pollFirst();
                }
            }
        });
        return best.descendingSet().stream().map(Scored::edit).toList();
    }

    private void forEachPair(SignedNetwork network, PairRanking ranking, PairConsumer consumer) {
        int nodes = network.nodes();
        if (!listed.isEmpty()) {
            listed.forEach(edit -> consumer.accept(edit.lower(), edit.higher()));
        } else if (action == Action.REMOVE_NEGATIVE) {
            network.forEachLink((source, target, weight) -> {
                if (weight < 0) {
                    consumer.accept(source, target);
                }
            });
        } else if (newProducts > 0) {
            cross(
                    IntStream.range(0, nodes).toArray(),
                    IntStream.range(nodes - newProducts, nodes).toArray(),
                    consumer);
        } else {
            int[] destinations = top(nodes, ranking::asDestination, POOL);
            // The best destination may be linked to many of the best origins already.
            int taken = network.positive().degree(destinations[0])
                    + network.negative().degree(destinations[0]);
            cross(top(nodes, ranking::asOrigin, POOL + taken), destinations, consumer);
        }
    }

    private static void cross(int[] origins, int[] destinations, PairConsumer consumer) {
        for (int destination : destinations) {
            for (int origin : origins) {
                consumer.accept(origin, destination);
            }
        }
    }

    private static int[] top(int nodes, IntToDoubleFunction score, int count) {
        double[] scores = IntStream.range(0, nodes).mapToDouble(score).toArray();
        int[] order = IntStream.range(0, nodes).toArray();
        IntArrays.stableSort(order, (node, other) -> Double.compare(scores[other], scores[node]));
        return Arrays.copyOf(order, Math.min(count, nodes));
    }
}
