package sapwalk.model;

import sim.engine.SimState;

/** The usual fast path: one walker and one pruner serve each user in turn, and each run in turn. */
final class WholeWalks implements FastPath {
    private static final long serialVersionUID = 1;

    private final SapModel model;
    private final Arrivals arrivals;
    private final ReusableView view;
    private final User user;
    private final Walker walker;
    private final Pruner pruner;
    private long firstRun;
    private long runs;

    WholeWalks(SapModel model) {
        this.model = model;
        arrivals = new Arrivals(model.parameters());
        view = ReusableView.of(model.network(), model.observers().readLogs());
        user = new User(model, view, true);
        walker = new Walker(user);
        pruner = new Pruner(user);
    }

    @Override
    public void select(long first, long count) {
        firstRun = first;
        runs = count;
    }

    @Override
    public void step(SimState state) {
        for (long run = firstRun; run < firstRun + runs; run++) {
            model.beginRun(run);
            model.observers().runStarted(model);
            arrivals.reset(model.runAddress());
            while (arrivals.hasNext()) {
                view.restore();
                model.shelves().catchUp();
                arrivals.admit(user);
                model.shelves().follow(user);
                walk();
            }
            model.observers().runFinished(model);
        }
    }

    private void walk() {
        if (walker.buyFirst()) {
            moveOn(walker, pruner);
        }
        walker.leave();
    }

    /** Starting and leaving stay outside, so that this compiles to a loop without calls. jvm.options names it. */
    private static void moveOn(Walker walker, Pruner pruner) {
        do {
            pruner.prune();
        } while (walker.buyNext());
    }
}
