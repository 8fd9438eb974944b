package sapwalk.model.internal.view;

import java.util.ArrayDeque;
import java.util.Deque;
import sapwalk.network.SignedNetwork;

/** Lends a view to each user of a crowd: bits while they fit a budget of memory, and compact views beyond it. */
public final class PrivateViews {
    /** On a larger network, clearing the bits takes longer than a short walk. */
    private static final int MOST_NODES = 1 << 18;

    private static final long MOST_BYTES = 256 << 20;

    private final SignedNetwork network;
    private final Deque<PrivateBits> idle = new ArrayDeque<>();
    private long affordable;

    public PrivateViews(SignedNetwork network) {
        this.network = network;
        // Each core may have a crowd of its own.
        Runtime machine = Runtime.getRuntime();
        long bytes = Math.min(MOST_BYTES, machine.maxMemory() / 8 / machine.availableProcessors());
        affordable = network.nodes() > MOST_NODES ? 0 : bytes / (network.nodes() / Byte.SIZE + 64);
    }

    /** Returns a view of the whole network. */
    public View lend() {
        PrivateBits used = idle.pollLast();
        if (used != null) {
            used.restore();
            return used;
        }
        return affordable-- > 0 ? new PrivateBits(network) : new CompactView(network);
    }

    public void takeBack(View view) {
        if (view instanceof PrivateBits bits) {
            idle.addLast(bits);
        }
    }
}
