package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/** The first half of a user's turn: wishes for products until one is bought, or the user leaves. */
public final class Walker implements Steppable {
    private static final long serialVersionUID = 1;

    private final User user;
    private Departure reason = Departure.DEAD_END;

    Walker(User user) {
        this.user = user;
    }

    @Override
    public void step(SimState state) {
        boolean bought = user.purchases() == 0 ? buyFirst() : buyNext();
        if (!bought) {
            leave();
        }
    }

    boolean buyFirst() {
        return buy(orDeadEnd(user.rules().start().first(user)));
    }

    boolean buyNext() {
        return buy(wishAgain());
    }

    void leave() {
        user.leave(reason == Departure.DEAD_END ? user.rules().whyNothingWasChosen(user) : reason);
    }

    /** Buys the wish or, if it is sold out or too dear, something in its place. After a lost sale the user wishes again. */
    private boolean buy(int firstWish) {
        for (int wish = firstWish; wish != User.NONE; wish = wishAgain()) {
            int product = user.takes(wish) ? wish : user.miss(wish);
            if (product != User.NONE) {
                user.buy(product);
                return true;
            }
        }
        return false;
    }

    private int wishAgain() {
        Rules rules = user.rules();
        if (user.purchases() >= rules.maxPurchases()) {
            return giveUp(Departure.BUDGET);
        }
        if (rules.stops(user)) {
            return giveUp(Departure.STOPPED);
        }
        return orDeadEnd(
                user.purchases() == 0 ? rules.start().first(user) : rules.move().next(user));
    }

    private int orDeadEnd(int wish) {
        return wish == User.NONE ? giveUp(Departure.DEAD_END) : wish;
    }

    private int giveUp(Departure why) {
        reason = why;
        return User.NONE;
    }
}
