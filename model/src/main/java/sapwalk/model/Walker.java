package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/** The first half of a user's turn: buys one product, or leaves. */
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
        return buy(user.rules().start().first(user));
    }

    boolean buyNext() {
        Rules rules = user.rules();
        if (user.purchases() >= rules.maxPurchases()) {
            return giveUp(Departure.BUDGET);
        }
        if (rules.stopProbability() > 0 && user.random().nextDouble() < rules.stopProbability()) {
            return giveUp(Departure.STOPPED);
        }
        return buy(rules.move().next(user));
    }

    void leave() {
        user.leave(reason == Departure.DEAD_END && user.wantsSoldOutProduct() ? Departure.SOLD_OUT : reason);
    }

    private boolean buy(int product) {
        if (product == User.NONE) {
            return giveUp(Departure.DEAD_END);
        }
        user.buy(product);
        return true;
    }

    private boolean giveUp(Departure why) {
        reason = why;
        return false;
    }
}
