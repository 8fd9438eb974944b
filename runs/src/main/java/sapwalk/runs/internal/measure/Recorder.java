package sapwalk.runs.internal.measure;

import sapwalk.model.Observer;

/** An observer that adds what it sees to a tally. It works on the fast path too. */
abstract class Recorder implements Observer {
    Tally tally = new Tally();

    @Override
    public final boolean needsTicks() {
        return false;
    }
}
