package sapwalk.model;

import java.util.function.UnaryOperator;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** How the users of one segment behave. */
record Rules(StartRule start, MoveRule move, PruningRule pruning, double stopProbability, int maxPurchases) {
    /** Returns the built-in rules that the {@code walk} keys select. */
    static Rules of(Parameters parameters, SignedNetwork network, Shelves shelves) {
        WalkKeys.Preference preference = parameters.get(WalkKeys.PREFERENCE);
        double popularity = parameters.get(MarketKeys.POPULARITY);
        return new Rules(
                RandomStart.of(parameters.get(WalkKeys.START), network, shelves),
                preference == WalkKeys.Preference.UNIFORM && popularity == 0
                        ? new UniformMove(network.positive())
                        : new WeightedMove(network.positive(), preference, popularity),
                RandomPruning.of(parameters, network),
                parameters.get(WalkKeys.STOP_PROBABILITY),
                parameters.get(WalkKeys.MAX_PURCHASES).orElse(Integer.MAX_VALUE));
    }

    Rules withStart(UnaryOperator<StartRule> change) {
        StartRule changed = change.apply(start);
        return new Rules(user -> requireOpen(user, changed.first(user)), move, pruning, stopProbability, maxPurchases);
    }

    Rules withMove(UnaryOperator<MoveRule> change) {
        MoveRule changed = change.apply(move);
        return new Rules(start, user -> requireOpen(user, changed.next(user)), pruning, stopProbability, maxPurchases);
    }

    Rules withPruning(UnaryOperator<PruningRule> change) {
        return new Rules(start, move, change.apply(pruning), stopProbability, maxPurchases);
    }

    /** An outside rule that chose a closed node could oversell it, or walk for ever. */
    private static int requireOpen(User user, int node) {
        if (node != User.NONE && !user.isOpen(node)) {
            throw new IllegalStateException(
                    "a rule chose " + user.model().network().id(node) + ", which is not open to user " + user.id()
                            + ". Ask User.isOpen first.");
        }
        return node;
    }
}
