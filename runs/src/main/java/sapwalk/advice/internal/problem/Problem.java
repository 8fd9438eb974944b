package sapwalk.advice.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.MoreNodes;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;
import sapwalk.products.Products;
import sapwalk.products.internal.ProductColumns;

/** A question put to a scenario's first network, and found to have candidates. Immutable. */
public final class Problem {
    private final Question question;
    private final Scenario scenario;
    private final SignedNetwork network;
    private final BitSet targets = new BitSet();
    private final CandidateLinks candidates;
    private final ProductColumns products;
    private final long[] values;
    private final double typicalValue;

    public Problem(Parameters parameters, Question question) {
        this.question = question;
        Scenario given = Scenario.of(parameters);
        SignedNetwork original = given.network(0);
        network = withNewProducts(original, question.newTargets());
        // The rules are checked against the network as a model is made.
        SapModel model = given.model(network, 0);
        products = ProductColumns.of(model.products());
        // Users who cannot affect each other are as many runs of one user, and those can be skipped one by one.
        boolean interact =
                parameters.usersInteract() || !parameters.extensions().isEmpty() || !model.takesWholeWalks();
        Parameters first = parameters.with(RunKeys.NETWORKS.name(), 1);
        scenario = given.with(interact ? first : first.with(MarketKeys.USERS.name(), 1));
        question.targets().forEach(id -> targets.set(target(id)));
        targets.set(original.nodes(), network.nodes());
        candidates = new CandidateLinks(question, scenario, network);
        values = IntStream.range(0, network.nodes())
                .mapToLong(node ->
                        !targets.isEmpty() && !targets.get(node) ? 0 : seeksRevenue() ? products.coins(node) : 1)
                .toArray();
        typicalValue = Arrays.stream(values)
                .filter(value -> value > 0)
                .average()
                .orElseThrow(() -> new BadInputException("--objective revenue needs prices"
                        + (targets.isEmpty() ? "" : " for the targets")
                        + ". Give products.file a column price, or set one under edits."));
    }

    private int target(String id) {
        try {
            return NodeLookup.requireByIdOrName(network, id, "--target");
        } catch (BadInputException unknown) {
            throw new BadInputException(
                    CandidateLinks.wasCutOut(scenario, network, id)
                            ? "--target names '" + id
                                    + "', which network.largestComponent or network.sample removed. Leave that key out."
                            : unknown.getMessage() + " If it is a new product, name it with --new-target.",
                    unknown);
        }
    }

    private static SignedNetwork withNewProducts(SignedNetwork network, List<String> newIds) {
        if (newIds.isEmpty()) {
            return network;
        }
        for (String id : newIds) {
            if (network.find(id).isPresent()) {
                throw new BadInputException(
                        "--new-target names '" + id + "', which is in the network already. Name it with --target.");
            }
        }
        NetworkBuilder larger = MoreNodes.builder(network, newIds);
        network.forEachLink(larger::link);
        return larger.build();
    }

    public Question question() {
        return question;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Returns the parameters that are simulated: the user's, with one user a run unless they interact. */
    public Parameters parameters() {
        return scenario.parameters();
    }

    public int usersPerRun() {
        return parameters().get(MarketKeys.USERS);
    }

    /** Returns the network before any edit. New products are in it, without links. */
    public SignedNetwork network() {
        return network;
    }

    public CandidateLinks candidates() {
        return candidates;
    }

    public boolean isTarget(int node) {
        return targets.get(node);
    }

    /** Returns the targets in ascending order; none when total purchases are to be raised. */
    public int[] targets() {
        return targets.stream().toArray();
    }

    public Products products() {
        return products;
    }

    public boolean seeksRevenue() {
        return question.objective() == Objective.REVENUE;
    }

    /** Returns what a purchase of the node adds to the objective: 0, or else 1 or its price in coins. */
    public long value(int node) {
        return values[node];
    }

    /** Returns the value that makes one purchase, or a revenue of 1. */
    public double unitOfValue() {
        return seeksRevenue() ? products.coinsPerUnit() : 1;
    }

    /** Returns the mean value of the products that have any. */
    public double typicalValue() {
        return typicalValue;
    }

    public SapModel model(SignedNetwork edited) {
        return scenario.model(edited, 0);
    }

    /**
     * Tells whether an edit leaves a run exactly as it was unless somebody buys one of its two products. That fails
     * where users go by positive degrees, which an added link changes, where they substitute by a removed one, and
     * with an extension, which may look anywhere.
     */
    public boolean editsAreLocal() {
        return parameters().extensions().isEmpty()
                && SegmentRules.of(parameters())
                        .noneMatch(rules -> question.action() == Action.REMOVE_NEGATIVE
                                ? rules.get(WalkKeys.SUBSTITUTION).isPresent()
                                : rules.get(WalkKeys.START).byDegree()
                                        || rules.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.DEGREE);
    }

    public SignedNetwork apply(List<NodePair> edits, SignedNetwork before) {
        NetworkBuilder after = before.withSameNodes();
        if (question.action() == Action.ADD_POSITIVE) {
            before.forEachLink(after::link);
            edits.forEach(edit -> after.link(edit.lower(), edit.higher(), question.weight()));
        } else {
            Set<NodePair> removed = new HashSet<>(edits);
            before.forEachLink((source, target, weight) -> {
                if (weight > 0 || !removed.contains(NodePair.of(source, target))) {
                    after.link(source, target, weight);
                }
            });
        }
        return after.build();
    }
}
