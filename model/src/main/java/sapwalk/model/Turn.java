package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import sapwalk.model.internal.engine.UserAgents;
import sapwalk.model.internal.shop.Shopper;
import sim.engine.SimState;

/** One user's turn: the {@link Walker} and the {@link Pruner}, back to back so that no other user comes between. */
final class Turn implements UserAgents {
    private static final long serialVersionUID = 1;

    private final User user;
    private final Walker walker;
    private final Pruner pruner;

    Turn(User user) {
        this.user = user;
        walker = new Walker(user);
        pruner = new Pruner(user);
    }

    @Override
    public void step(SimState state) {
        walker.step(state);
        pruner.step(state);
    }

    @Override
    public boolean buyFirst() {
        return walker.buyFirst();
    }

    @Override
    public boolean moveOn() {
        pruner.prune();
        return walker.buyNext();
    }

    @Override
    public void leave() {
        walker.leave();
    }

    User user() {
        return user;
    }

    @Override
    public Shopper shopper() {
        return user.shopper();
    }

    @Override
    public void arrive(int number, int tick) {
        user.arrive(number, tick);
    }

    @Override
    public boolean isShopping() {
        return user.isShopping();
    }

    @Override
    public void write(DataOutput out) throws IOException {
        user.write(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        user.read(in, version);
    }
}
