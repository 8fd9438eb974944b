package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/** One user's turn: the {@link Walker} and the {@link Pruner}, back to back so that no other user comes between. */
final class Turn implements Steppable {
    private static final long serialVersionUID = 1;

    private final User user;
    private final Walker walker;
    private final Pruner pruner;

    Turn(User user) {
        this.user = user;
        walker = new Walker(user);
        pruner = new Pruner(user);
    }

    User user() {
        return user;
    }

    @Override
    public void step(SimState state) {
        walker.step(state);
        pruner.step(state);
    }
}
