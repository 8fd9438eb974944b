package sapwalk.model.internal.engine;

import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.ReusableView;
import sapwalk.params.MarketKeys;
import sim.engine.SimState;

/** The usual fast path: one walker and one pruner serve each user in turn, and each run in turn. */
public final class WholeWalks implements FastPath {
    private static final long serialVersionUID = 1;

    /** The fastest view copies the network first, which pays only with a walk for every so many nodes. */
    private static final int NODES_PER_WALK = 25;

    private final EngineHost<?> host;
    private final Arrivals arrivals;
    private final ReusableView view;
    private final UserAgents user;
    private long firstRun;
    private long runs;

    public WholeWalks(EngineHost<?> host) {
        this.host = host;
        arrivals = new Arrivals(host.parameters());
        double walks = (double) host.parameters().runs() * host.parameters().get(MarketKeys.USERS);
        view = host.logsStrikes() && walks * NODES_PER_WALK < host.network().nodes()
                ? ReusableView.small(host.network())
                : ReusableView.of(host.network(), host.logsStrikes());
        user = host.newAgents(Shopper.alone(host.shelves(), view));
    }

    @Override
    public void select(long first, long count) {
        firstRun = first;
        runs = count;
    }

    @Override
    public void step(SimState state) {
        Pauses pauses = host.pauses();
        for (long run = firstRun; run < firstRun + runs; run++) {
            host.begin(run);
            host.announceStart();
            arrivals.reset(host.address());
            if (runs == 1) {
                pauses.restore(arrivals::read);
            }
            while (arrivals.hasNext()) {
                view.restore();
                host.shelves().catchUp();
                arrivals.admit(user);
                host.shelves().follow(user.shopper());
                walk();
                if (pauses.isDueAfter(1 + user.shopper().purchases())) {
                    pauses.pause(arrivals.arrived(), arrivals::write);
                }
            }
            host.announceFinish();
        }
    }

    private void walk() {
        if (user.buyFirst()) {
            moveOn(user);
        }
        user.leave();
    }

    /** Starting and leaving stay outside, so that this compiles to a loop without calls. jvm.options names it. */
    private static void moveOn(UserAgents user) {
        while (user.moveOn()) {}
    }
}
