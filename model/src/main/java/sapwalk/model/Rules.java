package sapwalk.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Misuse;
import sapwalk.model.internal.choice.Draw;
import sapwalk.model.internal.choice.Substitution;
import sapwalk.model.internal.choice.Taste;
import sapwalk.model.internal.view.StrikeChances;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** How the users of one segment behave: the built-in rules that its {@code walk} keys select, or outside ones. */
final class Rules {
    private final Taste taste;
    private final Draw usualStart;
    private final Draw usualMove;
    private final int maxPurchases;

    /** After the first, second, ... choice; the last repeats. Empty if users never stop. */
    private final double[] stopChances;

    /** Null if users never notice a sold-out product. */
    private final @Nullable Substitution substitution;

    private StartRule start;
    private MoveRule move;
    private PruningRule pruning;
    private boolean choosesByOutsideRule;

    Rules(Parameters parameters, Taste taste, SignedNetwork network) {
        this.taste = taste;
        usualStart = taste.start();
        usualMove = taste.move();
        start = startBy(usualStart);
        move = moveBy(usualMove);
        pruning = usualPruning(parameters, network);
        maxPurchases = parameters.get(WalkKeys.MAX_PURCHASES).orElse(Integer.MAX_VALUE);
        double stop = parameters.get(WalkKeys.STOP_PROBABILITY);
        stopChances = parameters.get(WalkKeys.STOP_BY_STEP).orElse(stop > 0 ? List.of(stop) : List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        substitution = parameters
                .get(WalkKeys.SUBSTITUTION)
                .map(chance -> new Substitution(taste, chance))
                .orElse(null);
    }

    private static StartRule startBy(Draw draw) {
        return user -> draw.wish(user.shopper());
    }

    private static MoveRule moveBy(Draw draw) {
        return user -> draw.wish(user.shopper());
    }

    private static PruningRule usualPruning(Parameters parameters, SignedNetwork network) {
        double probability = parameters.get(WalkKeys.PRUNING_PROBABILITY);
        boolean byWeight = parameters.get(WalkKeys.PRUNING_BY_WEIGHT);
        if (!byWeight && probability == 1) {
            return User::strikeSubstitutesOf;
        }
        if (!byWeight && probability == 0) {
            return (user, bought) -> {};
        }
        StrikeChances chances = new StrikeChances(network, probability, byWeight);
        return (user, bought) -> user.strikeSomeSubstitutesOf(bought, chances);
    }

    StartRule start() {
        return start;
    }

    MoveRule move() {
        return move;
    }

    PruningRule pruning() {
        return pruning;
    }

    int maxPurchases() {
        return maxPurchases;
    }

    /** Draws whether the user stops after the choice just made. */
    boolean stops(User user) {
        return stopChances.length > 0
                && user.random().nextDouble() < stopChances[Math.min(user.choices(), stopChances.length) - 1];
    }

    boolean noticeSoldOut() {
        return substitution != null;
    }

    /** Returns what the user buys in place of a sold-out wish, or {@link User#NONE}. */
    int substitute(User user, int wish) {
        return requireNonNull(substitution).instead(user.shopper(), wish);
    }

    Departure whyNothingWasChosen(User user) {
        // The user is leaving, so one more draw from their stream changes nothing.
        Draw usual = user.purchases() == 0 ? usualStart : usualMove;
        if (choosesByOutsideRule && usual.wish(user.shopper()) != User.NONE) {
            return Departure.SENT_HOME;
        }
        return taste.wantsSoldOutProduct(user.shopper()) ? Departure.SOLD_OUT : Departure.DEAD_END;
    }

    void changeStart(UnaryOperator<StartRule> change) {
        StartRule changed = change.apply(start);
        start = user -> requireWishable(user, changed.first(user));
        choosesByOutsideRule = true;
    }

    void changeMove(UnaryOperator<MoveRule> change) {
        MoveRule changed = change.apply(move);
        move = user -> requireWishable(user, changed.next(user));
        choosesByOutsideRule = true;
    }

    void changePruning(UnaryOperator<PruningRule> change) {
        pruning = change.apply(pruning);
    }

    /** An outside rule that chose a closed node could oversell it, or walk for ever. */
    private static int requireWishable(User user, int node) {
        if (node != User.NONE && !user.mayWishFor(node)) {
            throw new Misuse("a rule chose " + user.model().network().id(node) + ", which is not open to user "
                    + user.id() + ". Ask User.mayWishFor first.");
        }
        return node;
    }
}
