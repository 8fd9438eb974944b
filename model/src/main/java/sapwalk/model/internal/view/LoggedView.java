package sapwalk.model.internal.view;

import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

/** A view that lists what it strikes, for measuring what is left and for putting it back. */
public abstract sealed class LoggedView extends ReusableView permits ByteView, BitView {
    final StrikeLog log = new StrikeLog();

    LoggedView(SignedNetwork network) {
        super(network);
    }

    public final StrikeLog log() {
        return log;
    }

    @Override
    public final void beginStep() {
        log.beginStep();
    }
}
