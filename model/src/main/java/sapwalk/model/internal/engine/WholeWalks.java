package sapwalk.model.internal.engine;

import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.ReusableView;
import sim.engine.SimState;

/** The usual fast path: one walker and one pruner serve each user in turn, and each run in turn. */
public final class WholeWalks implements FastPath {
    private static final long serialVersionUID = 1;

    private final EngineHost<?> stage;
    private final Arrivals arrivals;
    private final ReusableView view;
    private final UserAgents user;
    private long firstRun;
    private long runs;

    public WholeWalks(EngineHost<?> stage) {
        this.stage = stage;
        arrivals = new Arrivals(stage.parameters());
        view = ReusableView.of(stage.network(), stage.logsStrikes());
        user = stage.newAgents(Shopper.alone(stage.shelves(), view));
    }

    @Override
    public void select(long first, long count) {
        firstRun = first;
        runs = count;
    }

    @Override
    public void step(SimState state) {
        for (long run = firstRun; run < firstRun + runs; run++) {
            stage.begin(run);
            stage.announceStart();
            arrivals.reset(stage.address());
            if (runs == 1) {
                stage.takeUpSavedRun(arrivals::read);
            }
            while (arrivals.hasNext()) {
                view.restore();
                stage.shelves().catchUp();
                arrivals.admit(user);
                stage.shelves().follow(user.shopper());
                walk();
                if (stage.needsPauseAfter(1 + user.shopper().purchases())) {
                    stage.pause(arrivals.arrived(), arrivals::write);
                }
            }
            stage.announceFinish();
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
