package sapwalk.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.MisuseException;
import sapwalk.model.internal.choice.Draw;
import sapwalk.model.internal.choice.SegmentChoices;
import sapwalk.model.internal.choice.Substitution;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.StrikeChances;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;

/** How the users of one segment behave: the built-in rules that its {@code walk} keys select, or outside ones. */
final class Rules {

    private final int maxPurchases;

    /** The chance of stopping after the first, second, ... choice; the last repeats. Empty if users never stop. */
    private final double[] stopChances;

    /** The chance of switching; empty if users never notice a sold-out product. */
    private final Optional<Double> switchChance;

    // These four fields are made anew when a price changes.
    private SegmentChoices taste;
    private Draw usualStart;
    private Draw usualMove;
    private @Nullable Substitution substitution;

    private StartRule start;
    private MoveRule move;
    private PruningRule pruning;
    private boolean choosesByOutsideRule;

    Rules(Parameters parameters, SegmentChoices taste, SignedNetwork network) {
        switchChance = parameters.get(WalkKeys.SUBSTITUTION);
        follow(taste);
        start = user -> usualStart.wish(user.shopper());
        move = user -> usualMove.wish(user.shopper());
        pruning = usualPruning(parameters, network);
        maxPurchases = parameters.get(WalkKeys.MAX_PURCHASES).orElse(Integer.MAX_VALUE);
        double stop = parameters.get(WalkKeys.STOP_PROBABILITY);
        stopChances = parameters.get(WalkKeys.STOP_BY_STEP).orElse(stop > 0 ? List.of(stop) : List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private void follow(SegmentChoices current) {
        taste = current;
        usualStart = current.start();
        usualMove = current.move();
        substitution =
                switchChance.map(chance -> new Substitution(current, chance)).orElse(null);
    }

    void reprice(ProductColumns products) {
        follow(taste.at(products));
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

    boolean acceptsPrice(Shopper shopper, int wish) {
        return taste.acceptsPrice(shopper, wish);
    }

    /** Returns the chance that a user who misses this wish, and has bought nothing yet, takes each other product. */
    Map<Integer, Double> switchChances(int wish) {
        return substitution == null ? Map.of() : substitution.chances(wish);
    }

    /** Returns what the user buys in place of a missed wish, or {@link User#NONE}. */
    int substitute(User user, int wish) {
        return substitution == null ? User.NONE : substitution.instead(user.shopper(), wish);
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
            throw new MisuseException("a rule chose " + user.model().network().id(node) + ", which is not open to user "
                    + user.id() + ". Ask User.mayWishFor first.");
        }
        return node;
    }
}
