package sapwalk.model.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import sapwalk.model.internal.shop.Shopper;
import sim.engine.Steppable;

/** One user's walker and pruner. A step is a whole turn; the fast paths take the same turns in parts. */
public interface UserAgents extends Steppable {
    Shopper shopper();

    /** Begins the visit of the run's user with this number. */
    void arrive(int number, int tick);

    boolean isShopping();

    /** Returns false if the user buys nothing. */
    boolean buyFirst();

    /** Prunes around the last purchase and makes the next. Returns false if there is none. */
    boolean moveOn();

    /** Ends the visit. It must be called once {@link #buyFirst} or {@link #moveOn} has returned false. */
    void leave();

    void write(DataOutput out) throws IOException;

    void read(DataInput in, int version) throws IOException;
}
