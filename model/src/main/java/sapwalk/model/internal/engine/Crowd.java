package sapwalk.model.internal.engine;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.PrivateViews;
import sapwalk.model.internal.view.ReusableView;
import sapwalk.model.internal.view.View;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * The users present. At each tick it admits the newcomers and gives everyone a turn in a fresh random order, like
 * MASON's {@code RandomSequence}. That class, and the schedule itself, shuffle with {@code SimState.random}, so that
 * any other draw from it would change the run; this one has a stream of its own.
 *
 * @param <A> a user's agents
 */
public final class Crowd<A extends Agents> implements Steppable {
    private static final long serialVersionUID = 1;

    private final Stage<A> stage;
    private final Timetable timetable;
    private final Arrivals arrivals;
    private final RandomStream order = new RandomStream();

    /** The view of a user who is alone, or of all who share one; null if each has a private one. */
    private final @Nullable ReusableView commonView;

    private final PrivateViews privateViews;

    // A user keeps a seat for the whole visit, since shuffling numbers is quicker than shuffling references.
    private final List<@Nullable A> seats = new ArrayList<>();
    private final IntArrayList freeSeats = new IntArrayList();
    private final IntArrayList queue = new IntArrayList();
    private boolean takingTurns;

    public Crowd(Stage<A> stage, Timetable timetable) {
        Parameters parameters = stage.parameters();
        this.stage = stage;
        this.timetable = timetable;
        arrivals = new Arrivals(parameters);
        boolean common =
                parameters.get(MarketKeys.VIEW) == MarketKeys.View.SHARED || parameters.get(MarketKeys.USERS) == 1;
        commonView = common ? ReusableView.of(stage.network(), stage.logsStrikes()) : null;
        privateViews = new PrivateViews(stage.network());
    }

    public void reset() {
        seats.stream()
                .filter(Objects::nonNull)
                .forEach(user -> privateViews.takeBack(user.shopper().view()));
        seats.clear();
        freeSeats.clear();
        queue.clear();
        takingTurns = false;
        if (commonView != null) {
            commonView.restore();
        }
        arrivals.reset(stage.address());
        order.moveTo(stage.address(), Stage.ORDER_STREAM);
    }

    /** Schedules the next tick at which anybody shops. With nobody left to, it stops the run. */
    public void scheduleNextTick() {
        if (!queue.isEmpty() || arrivals.hasNext()) {
            timetable.scheduleUsers(this, queue.isEmpty() ? arrivals.nextTick() : 0);
        } else {
            timetable.seal();
        }
    }

    @Override
    public void step(SimState state) {
        takingTurns = true;
        double tick = timetable.getTime();
        while (arrivals.hasNext() && arrivals.nextTick() <= tick) {
            arrivals.admit(seatNewUser());
        }
        int[] waiting = queue.elements();
        shuffle(waiting, queue.size());
        queue.size(takeTurns(waiting, queue.size(), state));
        takingTurns = false;
        timetable.usersAreDone();
        scheduleNextTick();
    }

    private void shuffle(int[] waiting, int count) {
        for (int i = count - 1; i > 0; i--) {
            int drawn = order.nextInt(i + 1);
            int seat = waiting[drawn];
            waiting[drawn] = waiting[i];
            waiting[i] = seat;
        }
    }

    /** Moves those who stay to the front, in order, and returns how many they are. */
    private int takeTurns(int[] waiting, int count, SimState state) {
        int staying = 0;
        for (int i = 0; i < count; i++) {
            int seat = waiting[i];
            A user = userAt(seat);
            user.step(state);
            if (user.isShopping()) {
                waiting[staying++] = seat;
            } else {
                vacate(seat);
            }
        }
        return staying;
    }

    /** Returns the users who are shopping, in no order. */
    public Stream<A> present() {
        return seats.stream().filter(user -> user != null && user.isShopping());
    }

    private A userAt(int seat) {
        return requireNonNull(seats.get(seat));
    }

    private A seatNewUser() {
        A user = stage.newAgents(
                Shopper.inCrowd(stage.shelves(), commonView != null ? commonView : privateViews.lend()));
        if (freeSeats.isEmpty()) {
            freeSeats.add(seats.size());
            seats.add(null);
        }
        seats.set(freeSeats.topInt(), user);
        queue.add(freeSeats.popInt());
        return user;
    }

    private void vacate(int seat) {
        privateViews.takeBack(userAt(seat).shopper().view());
        seats.set(seat, null);
        freeSeats.add(seat);
    }

    public void write(DataOutput out) throws IOException {
        if (takingTurns) {
            throw new IllegalStateException(
                    "a checkpoint cannot be taken while users take their turns. Take it from an agent.");
        }
        arrivals.write(out);
        order.write(out);
        // The format has a place for a common view even where there is none.
        (commonView != null ? commonView : View.whole(stage.network())).write(out);
        out.writeInt(queue.size());
        for (int seat : queue.toIntArray()) {
            userAt(seat).write(out);
            if (commonView == null) {
                userAt(seat).shopper().view().write(out);
            }
        }
    }

    public void read(DataInput in, int version) throws IOException {
        arrivals.read(in);
        order.read(in);
        (commonView != null ? commonView : View.whole(stage.network())).read(in);
        for (int left = in.readInt(); left > 0; left--) {
            A user = seatNewUser();
            user.read(in, version);
            if (commonView == null) {
                user.shopper().view().read(in);
            }
        }
    }
}
