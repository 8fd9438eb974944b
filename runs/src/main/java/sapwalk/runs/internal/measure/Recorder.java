package sapwalk.runs.internal.measure;

import sapwalk.internal.OrderFree;
import sapwalk.model.Observer;

/** An observer that adds what it sees to a tally. It works on the fast path too. */
abstract class Recorder implements Observer, OrderFree {
    Tally tally = new Tally();

    /** Gives the tally whatever has been held back. */
    void flush() {}

    @Override
    public final boolean needsTicks() {
        return false;
    }
}
