package sapwalk.advice.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.Layer;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.MoreNodes;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;
import sapwalk.products.internal.Replacements;

/** A question put to a scenario's first network. Immutable. */
public final class Problem {
    private static final int FEWEST_RUNS = 8;
    private static final int FEWEST_USERS = 1000;
    private static final int AMPLE_STOCK = 1_000_000_000;

    private final Question question;
    private final Scenario scenario;
    private final SignedNetwork network;
    private final BitSet targets = new BitSet();

    private final ProductColumns products;
    private final long[] values;
    private final double typicalValue;
    private final int[] stock;

    public Problem(Scenario given, Question question) {
        this.question = question;
        Parameters parameters = given.parameters();
        SignedNetwork original = given.network(0);
        network = withNewProducts(original, question.newTargets());
        // The rules are checked against the network as a model is made.
        SapModel model = given.model(network, 0);
        products = ProductColumns.of(model.products());
        // Users who cannot affect each other are as many runs of one user, and those can be skipped one by one.
        boolean interact =
                parameters.usersInteract() || !parameters.extensions().isEmpty() || !model.takesWholeWalks();
        Parameters first = parameters.with(RunKeys.NETWORKS.name(), 1);
        if (question.action() == Action.DELIST && !products.limitStock()) {
            // Otherwise a model would make its count of stock anew for every run without a product.
            first = first.with(MarketKeys.STOCK.name(), AMPLE_STOCK);
        }
        scenario = given.with(interact ? first : first.with(MarketKeys.USERS.name(), 1));
        question.targets().forEach(id -> targets.set(target(id)));
        targets.set(original.nodes(), network.nodes());

        stock = products.initialStock();
        if (question.action() == Action.DELIST
                && IntStream.range(0, network.nodes()).noneMatch(this::isStocked)) {
            throw new BadInputException("there is nothing to delist: no product is in stock.");
        }
        values = IntStream.range(0, network.nodes())
                .mapToLong(node -> targets.isEmpty() || targets.get(node) ? valueOfPurchase(node) : 0)
                .toArray();
        typicalValue = Arrays.stream(values)
                        .filter(value -> value != 0)
                        .map(Math::abs)
                        .average()
                        .orElse(Double.NaN)
                / unitOfValue();
        if (Double.isNaN(typicalValue)) {
            String whose = targets.isEmpty() ? "" : " for the targets";
            throw new BadInputException(
                    question.objective() == Objective.PROFIT
                            ? "--objective profit needs prices and costs that differ" + whose
                                    + ". Give products.file the columns price and cost."
                            : "--objective revenue needs prices" + whose
                                    + ". Give products.file a column price, or set one under edits.");
        }
    }

    /** Returns the same question, put to the same products under other parameters. */
    public Problem with(Parameters others) {
        return new Problem(scenario.with(others), question);
    }

    private long valueOfPurchase(int node) {
        return switch (question.objective()) {
            case PURCHASES -> 1;
            case REVENUE -> products.coins(node);
            case PROFIT -> products.profitCoins(node);
        };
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

    /** Returns the fewest runs that give a standard error. */
    public long fewestRuns() {
        return Math.max(FEWEST_RUNS, FEWEST_USERS / usersPerRun());
    }

    /** Returns the network before any edit. New products are in it, without links. */
    public SignedNetwork network() {
        return network;
    }

    public boolean isTarget(int node) {
        return targets.get(node);
    }

    /** Returns the targets in ascending order; none when total purchases are to be raised. */
    public int[] targets() {
        return targets.stream().toArray();
    }

    public ProductColumns products() {
        return products;
    }

    public boolean isStocked(int product) {
        return stock.length == 0 || stock[product] > 0;
    }

    /** Returns every product that a user might take in place of this one. */
    public BitSet possibleReplacements(int wish) {
        BitSet possible = new BitSet();
        Replacements.Choices listed = products.replacements().of(wish);
        if (listed != null) {
            Arrays.stream(listed.products()).forEach(possible::set);
            return possible;
        }
        Layer negative = network.negative();
        IntStream.range(0, negative.degree(wish)).forEach(i -> possible.set(negative.neighbour(wish, i)));
        int category = products.categoryIndex(wish);
        if (category != ProductColumns.NO_CATEGORY) {
            IntStream.range(0, network.nodes())
                    .filter(other -> products.categoryIndex(other) == category)
                    .forEach(possible::set);
        }
        return possible;
    }

    /** Returns what a purchase of the node adds to the objective: 0, or else 1 or an amount in coins. */
    public long value(int node) {
        return values[node];
    }

    /** Returns the value that makes one purchase, or an amount of money of 1. */
    public double unitOfValue() {
        return switch (question.objective()) {
            case PURCHASES -> 1;
            case REVENUE -> products.coinsPerUnit();
            case PROFIT -> products.profitCoinsPerUnit();
        };
    }

    /** Returns the size of a typical purchase that counts, in the objective's own unit. */
    public double typicalValue() {
        return typicalValue;
    }

    /** Returns the size of the largest purchase among some products, or of a typical one if that is larger. */
    public double largestValue(List<Integer> some) {
        return some.stream()
                .mapToDouble(product -> (double) Math.abs(values[product]) / unitOfValue())
                .reduce(typicalValue, Math::max);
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
        boolean adds = question.action() == Action.ADD_POSITIVE;
        Set<NodePair> edited = new HashSet<>(edits);
        Map<NodePair, Double> complements = new HashMap<>();
        before.forEachLink((source, target, weight) -> {
            NodePair pair = NodePair.of(source, target);
            if (!edited.contains(pair) || (weight > 0 && !adds)) {
                after.link(source, target, weight);
            } else if (weight > 0) {
                // A shop drawn from a fit's uncertainty may have the link already.
                complements.put(pair, weight);
            }
        });
        if (adds) {
            edits.forEach(edit ->
                    after.link(edit.lower(), edit.higher(), question.weight() + complements.getOrDefault(edit, 0.0)));
        }
        return after.build();
    }
}
