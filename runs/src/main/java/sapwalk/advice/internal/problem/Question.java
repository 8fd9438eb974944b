package sapwalk.advice.internal.problem;

import static sapwalk.internal.InputChecks.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sapwalk.internal.Checksums;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Identity;

/**
 * What the user asks, before it is checked against a network.
 *
 * @param objective what a purchase that counts is worth: 1, its revenue or its profit
 * @param targets ids of the network whose visits count
 * @param newTargets ids to add to the network, whose visits count too
 * @param candidates a file of the only pairs that may be edited
 * @param weight of an added link
 * @param effort multiplies the most that is simulated
 */
public record Question(
        Action action,
        Objective objective,
        int budget,
        List<String> targets,
        List<String> newTargets,
        Optional<Path> candidates,
        double weight,
        double effort) {
    private static final double MOST_EFFORT = 1e6;

    public Question {
        targets = targets.stream().distinct().sorted().toList();
        newTargets = newTargets.stream().distinct().sorted().toList();
        require(budget >= 1, "--budget must be at least 1, not " + budget + ".");
        require(weight > 0 && Double.isFinite(weight), "--weight must be a number above 0, not " + weight + ".");
        require(
                effort > 0 && effort <= MOST_EFFORT,
                "--effort must be above 0 and at most a million, not " + effort + ".");
        require(
                newTargets.stream().allMatch(id -> !id.isEmpty() && id.equals(id.strip())),
                "--new-target needs an id that is not empty and has no space at either end.");
        require(
                action != Action.DELIST || (targets.isEmpty() && newTargets.isEmpty() && candidates.isEmpty()),
                "--action delist weighs every product, for the whole shop. Leave out --target, --new-target and --candidates.");
        require(
                action == Action.ADD_POSITIVE || newTargets.isEmpty(),
                "a new product has no negative link to remove. Use --action add-positive with --new-target.");
        require(action == Action.ADD_POSITIVE || weight == 1, "--weight is for added links. Leave it out.");
    }

    /** Returns what decides the answer. */
    public Identity identity(Parameters parameters) {
        Identity identity = Identity.of(parameters)
                .with("--action", action.word())
                .with("--budget", Integer.toString(budget))
                .with("--target", quoted(targets))
                .with("--new-target", quoted(newTargets))
                .with(
                        "--candidates",
                        candidates
                                .map(file -> "/sha256/" + Checksums.ofFile(file))
                                .orElse("none"))
                .with("--weight", Double.toString(weight))
                .with("--effort", Double.toString(effort));
        // Like a key, this option is left out at its default, so that folders from before it still match.
        return objective == Objective.PURCHASES ? identity : identity.with("--objective", objective.word());
    }

    private static String quoted(List<String> ids) {
        return ids.stream()
                .map(id -> "'" + id.replace("'", "''") + "'")
                .toList()
                .toString();
    }
}
