package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The second half of a user's turn: strikes the product just bought from the view, and then its substitutes.
 *
 * <p>The paper prunes as the walker leaves a node. Pruning as it arrives gives the same walks, because no pair of
 * nodes is both complement and substitute.
 */
public final class Pruner implements Steppable {
    private static final long serialVersionUID = 1;

    private final User user;

    Pruner(User user) {
        this.user = user;
    }

    @Override
    public void step(SimState state) {
        if (user.isShopping()) {
            prune();
        }
    }

    void prune() {
        int bought = user.lastPurchase();
        user.strike(bought);
        user.rules().pruning().prune(user, bought);
    }
}
