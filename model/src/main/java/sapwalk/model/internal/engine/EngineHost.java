package sapwalk.model.internal.engine;

import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/**
 * What the engine needs of a model.
 *
 * @param <A> its users' agents
 */
public interface EngineHost<A extends UserAgents> {
    // A run's random streams. Those from 0 up are its users'.
    int ORDER_STREAM = -1;
    int ARRIVAL_STREAM = -2;
    int MASON_STREAM = -3;
    int AGENT_STREAM = -4;

    Parameters parameters();

    SignedNetwork network();

    Shelves shelves();

    /** Tells whether any observer reads the log of a walk's strikes. */
    boolean logsStrikes();

    /** Tells whether all observers are content to hear of runs in any order, and of each walk only as it ends. */
    boolean isOrderFree();

    A newAgents(Shopper shopper);

    /** Makes this the current run, with full shelves. */
    void begin(long run);

    /** Returns the address of the current run's random streams. */
    long address();

    Pauses pauses();

    void announceStart();

    void announceFinish();
}
