package sapwalk.advice.internal.problem;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** A question put to a scenario's first network, and found to have candidates. Immutable. */
public final class Problem {
    private final Question question;
    private final Scenario scenario;
    private final SignedNetwork network;
    private final BitSet targets = new BitSet();
    private final Candidates candidates;

    public Problem(Parameters parameters, Question question) {
        this.question = question;
        Scenario given = Scenario.of(parameters);
        // Users who cannot affect each other are as many runs of one user, and those can be skipped one by one.
        scenario = parameters.usersInteract() ? given : given.with(parameters.with(MarketKeys.USERS.name(), 1));
        SignedNetwork original = scenario.network(0);
        network = withNewProducts(original, question.newTargets());
        question.targets().forEach(id -> targets.set(target(id)));
        targets.set(original.nodes(), network.nodes());
        candidates = new Candidates(question, scenario, network);
        // The rules are checked against the network as a model is made.
        model(network);
    }

    private int target(String id) {
        try {
            return NodeLookup.require(network, id, "--target");
        } catch (BadInputException unknown) {
            throw new BadInputException(
                    Candidates.wasCutOut(scenario, network, id)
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
        Function<IntFunction<String>, List<String>> names =
                name -> Stream.concat(IntStream.range(0, network.nodes()).mapToObj(name), newIds.stream())
                        .toList();
        NetworkBuilder larger = network.hasLabels()
                ? SignedNetwork.builder(names.apply(network::id), names.apply(network::label))
                : SignedNetwork.builder(names.apply(network::id));
        network.forEachLink(larger::link);
        return larger.build();
    }

    public Question question() {
        return question;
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

    public Candidates candidates() {
        return candidates;
    }

    public boolean isTarget(int node) {
        return targets.get(node);
    }

    /** Returns the targets in ascending order; none when total purchases are to be raised. */
    public int[] targets() {
        return targets.stream().toArray();
    }

    /** Returns what a purchase of the node adds to the objective: 1 or 0. */
    public int value(int node) {
        return targets.isEmpty() || targets.get(node) ? 1 : 0;
    }

    public SapModel model(SignedNetwork edited) {
        return scenario.model(edited, 0);
    }

    /**
     * Tells whether an edit leaves a run exactly as it was unless somebody buys one of its two products. That fails
     * only where users go by positive degrees, which an added link changes.
     */
    public boolean editsAreLocal() {
        return question.action() == Action.REMOVE_NEGATIVE
                || parameters().segments().stream()
                        .map(segment -> segment.appliedTo(parameters()))
                        .noneMatch(rules -> rules.get(WalkKeys.START).byDegree()
                                || rules.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.DEGREE);
    }

    public SignedNetwork apply(List<Edit> edits, SignedNetwork before) {
        NetworkBuilder after = before.withSameNodes();
        if (question.action() == Action.ADD_POSITIVE) {
            before.forEachLink(after::link);
            edits.forEach(edit -> after.link(edit.lower(), edit.higher(), question.weight()));
        } else {
            Set<Edit> removed = new HashSet<>(edits);
            before.forEachLink((source, target, weight) -> {
                if (weight > 0 || !removed.contains(Edit.of(source, target))) {
                    after.link(source, target, weight);
                }
            });
        }
        return after.build();
    }
}
