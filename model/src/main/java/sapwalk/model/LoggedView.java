package sapwalk.model;

import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

/** A view that lists what it strikes, for measuring what is left and for putting it back. */
abstract sealed class LoggedView extends ReusableView permits ByteView, BitView {
    final StrikeLog log = new StrikeLog();

    LoggedView(SignedNetwork network) {
        super(network);
    }

    @Override
    public final void beginStep() {
        log.beginStep();
    }
}
