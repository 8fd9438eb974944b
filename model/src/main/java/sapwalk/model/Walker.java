package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/** The first half of a user's turn: buys one product, or leaves. */
public final class Walker implements Steppable {
    private static final long serialVersionUID = 1;

    private final User user;

    Walker(User user) {
        this.user = user;
    }

    @Override
    public void step(SimState state) {
        Rules rules = user.rules();
        if (user.purchases() == 0) {
            buyOrLeave(rules.start().first(user));
        } else if (user.purchases() >= rules.maxPurchases()) {
            user.leave(Departure.BUDGET);
        } else if (rules.stopProbability() > 0 && user.random().nextDouble() < rules.stopProbability()) {
            user.leave(Departure.STOPPED);
        } else {
            buyOrLeave(rules.move().next(user));
        }
    }

    private void buyOrLeave(int product) {
        if (product != User.NONE) {
            user.buy(product);
        } else {
            user.leave(user.wantsSoldOutProduct() ? Departure.SOLD_OUT : Departure.DEAD_END);
        }
    }
}
