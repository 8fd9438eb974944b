package sapwalk.model;

import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The fast path. A step of the schedule costs several times a step of the walk, so where users cannot affect each
 * other and nobody watches, this takes one {@link Turn} through whole walks, and whole runs, inside a single tick.
 * Each user draws from a stream of their own, so the walks are the ones that the {@link Crowd} would give.
 */
final class WholeWalks implements Steppable {
    private static final long serialVersionUID = 1;

    private final SapModel model;
    private final Arrivals arrivals;
    private final StampedView view;
    private final Turn turn;
    private long firstRun;
    private long runs;

    WholeWalks(SapModel model) {
        this.model = model;
        arrivals = new Arrivals(model.parameters());
        view = new StampedView(model.network());
        turn = new Turn(new User(model, view));
    }

    void select(long first, long count) {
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
                arrivals.admit(turn.user());
                walk(turn, state);
            }
            model.observers().runFinished(model);
        }
    }

    private static void walk(Turn turn, SimState state) {
        do {
            turn.step(state);
        } while (turn.user().isShopping());
    }
}
