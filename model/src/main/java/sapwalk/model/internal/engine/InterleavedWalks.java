package sapwalk.model.internal.engine;

import java.util.Arrays;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.ReusableView;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sim.engine.SimState;

/**
 * The fast path on a large network, where a lone walk spends most of its time waiting for its next row to come from
 * memory. This keeps several runs of one user under way, fetches all their rows at once, and then gives each a step.
 * The walks are the ones that {@link WholeWalks} would give, but observers hear of each run only as it ends.
 */
public final class InterleavedWalks implements FastPath {
    private static final long serialVersionUID = 1;

    private static final int LANES = 8;

    /** The rows of a network with fewer links mostly stay in the processor's cache. */
    private static final int LEAST_LINKS = 1_000_000;

    /** One run under way. */
    private static final class Lane {
        final ReusableView view;
        final Shopper shopper;
        final UserAgents user;
        long run;

        Lane(EngineHost<?> host) {
            view = ReusableView.small(host.network());
            shopper = Shopper.alone(host.shelves(), view);
            user = host.newAgents(shopper);
        }
    }

    private final EngineHost<?> host;
    private final Arrivals arrivals;

    /** The lanes that have a walk under way come first. */
    private final Lane[] lanes = new Lane[LANES];

    private int busy;
    private long nextRun;
    private long endRun;

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private int fetched;

    public InterleavedWalks(EngineHost<?> host) {
        this.host = host;
        arrivals = new Arrivals(host.parameters());
        Arrays.setAll(lanes, lane -> new Lane(host));
    }

    static boolean payOn(SignedNetwork network) {
        return network.positive().links() + network.negative().links() >= LEAST_LINKS;
    }

    /**
     * Tells whether interleaving changes no result. The model has one set of shelves, so no walk may read them or miss
     * a wish.
     */
    public static boolean suit(EngineHost<?> host) {
        return host.parameters().get(MarketKeys.USERS) == 1
                && host.parameters().get(MarketKeys.POPULARITY) == 0
                && !host.shelves().limitStock()
                && !SegmentRules.anyReactsToPrices(host.parameters())
                && host.isOrderFree();
    }

    @Override
    public void select(long first, long count) {
        nextRun = first;
        endRun = first + count;
    }

    @Override
    public void step(SimState state) {
        busy = 0;
        while (busy < LANES && beginWalk(lanes[busy])) {
            busy++;
        }
        while (busy > 0) {
            fetchRows();
            moveOn();
        }
    }

    /** With no unpredictable branch between them, these reads all wait for memory at the same time. */
    private void fetchRows() {
        Layer positive = host.network().positive();
        Layer negative = host.network().negative();
        int sum = 0;
        for (int i = 0; i < busy; i++) {
            sum += positive.degree(lanes[i].shopper.lastPurchase());
        }
        for (int i = 0; i < busy; i++) {
            int node = lanes[i].shopper.lastPurchase();
            int degree = positive.degree(node);
            if (degree > 0) {
                // The negative row lies right after the positive one.
                sum += positive.neighbour(node, 0) + positive.neighbour(node, degree + negative.degree(node) - 1);
            }
        }
        fetched = sum;
    }

    private void moveOn() {
        for (int i = busy - 1; i >= 0; i--) {
            if (!lanes[i].user.moveOn()) {
                changeWalk(i);
            }
        }
    }

    private void changeWalk(int i) {
        Lane lane = lanes[i];
        endWalk(lane);
        if (!beginWalk(lane)) {
            lanes[i] = lanes[--busy];
            lanes[busy] = lane;
        }
    }

    /** Returns false if no run is left. */
    private boolean beginWalk(Lane lane) {
        while (nextRun < endRun) {
            lane.run = nextRun++;
            host.begin(lane.run);
            arrivals.reset(host.address());
            lane.view.restore();
            arrivals.admit(lane.user);
            if (lane.user.buyFirst()) {
                return true;
            }
            endWalk(lane);
        }
        return false;
    }

    private void endWalk(Lane lane) {
        host.begin(lane.run);
        host.announceStart();
        host.shelves().follow(lane.shopper);
        lane.user.leave();
        host.announceFinish();
    }
}
