package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import sapwalk.internal.RandomStream;
import sapwalk.params.MarketKeys;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The users present. At each tick it admits the newcomers and steps every {@link Turn} in a fresh random order, like
 * MASON's {@code RandomSequence}. That class, and the schedule itself, shuffle with {@code SimState.random}, so that
 * any other draw from it would change the run; this one has a stream of its own.
 */
final class Crowd implements Steppable {
    private static final long serialVersionUID = 1;

    /** Users shop after everything else that is scheduled for the tick. */
    private static final int ORDERING = 1_000_000;

    private final SapModel model;
    private final Arrivals arrivals;
    private final RandomStream order = new RandomStream();

    /** The view of a user who is alone, or of all who share one. */
    private final ReusableView commonView;

    private final boolean privateViews;
    private final List<Turn> present = new ArrayList<>();

    Crowd(SapModel model) {
        this.model = model;
        arrivals = new Arrivals(model.parameters());
        commonView = ReusableView.of(model.network(), model.observers().readLogs());
        privateViews = !model.sharesView() && model.parameters().get(MarketKeys.USERS) > 1;
    }

    void reset() {
        present.clear();
        commonView.restore();
        arrivals.reset(model.runAddress());
        order.moveTo(model.runAddress(), SapModel.ORDER_STREAM);
    }

    /** Schedules the next tick at which anybody shops. */
    void scheduleNextTick() {
        double tick = present.isEmpty() ? arrivals.nextTick() : model.schedule.getTime() + 1;
        model.schedule.scheduleOnce(tick, ORDERING, this);
    }

    @Override
    public void step(SimState state) {
        int tick = model.tick();
        while (arrivals.hasNext() && arrivals.nextTick() <= tick) {
            arrivals.admit(addUser());
        }
        for (int i = present.size() - 1; i > 0; i--) {
            Collections.swap(present, i, order.nextInt(i + 1));
        }
        for (Turn turn : present) {
            turn.step(state);
        }
        present.removeIf(turn -> !turn.user().isShopping());
        if (present.isEmpty() && !arrivals.hasNext()) {
            model.endScheduledRun();
        } else {
            scheduleNextTick();
        }
    }

    List<User> users() {
        return present.stream()
                .map(Turn::user)
                .filter(User::isShopping)
                .sorted(Comparator.comparingInt(User::id))
                .toList();
    }

    private User addUser() {
        User user = new User(model, privateViews ? new CompactView(model.network()) : commonView, false);
        present.add(new Turn(user));
        return user;
    }

    void write(DataOutput out) throws IOException {
        arrivals.write(out);
        order.write(out);
        commonView.write(out);
        out.writeInt(present.size());
        for (Turn turn : present) {
            turn.user().write(out);
            if (privateViews) {
                turn.user().view().write(out);
            }
        }
    }

    void read(DataInput in) throws IOException {
        arrivals.read(in);
        order.read(in);
        commonView.read(in);
        for (int left = in.readInt(); left > 0; left--) {
            User user = addUser();
            user.read(in);
            if (privateViews) {
                user.view().read(in);
            }
        }
    }
}
