package sapwalk.model.internal.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.MisuseException;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.ReusableView;
import sapwalk.model.internal.view.View;
import sapwalk.network.Layer;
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
public final class Crowd<A extends UserAgents> implements Steppable {
    private static final long serialVersionUID = 1;

    /** More users than this do not stay in the processor's cache from one tick to the next. */
    private static final int LARGE = 4000;

    private static final int FETCHED_AT_ONCE = 16;

    private final EngineHost<A> host;
    private final RunSchedule timetable;
    private final Arrivals arrivals;
    private final RandomStream order = new RandomStream();

    /** The view of a user who is alone, or of all who share one; null if each has a private one. */
    private final @Nullable View commonView;

    private final IntFunction<View> viewBySeat;

    // A user keeps a seat for the whole visit, since shuffling numbers is quicker than shuffling references. The seat's
    // view then serves the next user, and so may its agents: fresh memory would push all others out of the cache.
    private final List<A> seats = new ArrayList<>();
    private final IntArrayList freeSeats = new IntArrayList();
    private final IntArrayList queue = new IntArrayList();
    private boolean reuses;
    private boolean takingTurns;

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private int fetched;

    public Crowd(EngineHost<A> host, RunSchedule timetable) {
        Parameters parameters = host.parameters();
        this.host = host;
        this.timetable = timetable;
        arrivals = new Arrivals(parameters);
        boolean common =
                parameters.get(MarketKeys.VIEW) == MarketKeys.View.SHARED || parameters.get(MarketKeys.USERS) == 1;
        View one = common ? ReusableView.of(host.network(), host.logsStrikes()) : null;
        commonView = one;
        viewBySeat = one != null ? seat -> one : View.bySeat(host.network(), parameters.get(MarketKeys.USERS));
    }

    /** Begins the current run. Outside code may hold on to a user who has left, so it rules out reusing agents. */
    public void reset(boolean reuseAgents) {
        reuses = reuseAgents;
        if (takingTurns || !queue.isEmpty()) {
            // The last run broke off, and left its users seated.
            seats.clear();
        }
        freeSeats.size(seats.size());
        Arrays.setAll(freeSeats.elements(), i -> seats.size() - 1 - i);
        queue.clear();
        takingTurns = false;
        if (commonView != null) {
            commonView.restore();
        }
        arrivals.reset(host.address());
        order.moveTo(host.address(), EngineHost.ORDER_STREAM);
    }

    /** Schedules the next tick at which anybody shops. If nobody is left, it stops the run. */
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

    /** Gives each user a turn. Moves the seats of those who stay to the front, and returns how many stay. */
    private int takeTurns(int[] waiting, int count, SimState state) {
        int staying = 0;
        A next = seats.get(waiting[0]);
        for (int i = 0; i < count; i++) {
            if (count > LARGE && i % FETCHED_AT_ONCE == 0) {
                fetch(waiting, i, Math.min(count, i + FETCHED_AT_ONCE));
            }
            int seat = waiting[i];
            A user = next;
            // Looked up a turn ahead, the next user is at hand when a mispredicted branch has emptied the processor.
            next = seats.get(waiting[Math.min(i + 1, count - 1)]);
            user.step(state);
            if (user.isShopping()) {
                waiting[staying++] = seat;
            } else {
                vacate(seat);
            }
        }
        return staying;
    }

    /** With no unpredictable branch between them, these reads all wait for memory at the same time. */
    private void fetch(int[] waiting, int from, int to) {
        Layer positive = host.network().positive();
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += seats.get(waiting[i]).shopper().fetch(positive);
        }
        fetched = sum;
    }

    /** Returns how many are shopping, as of the last tick's end. */
    public int size() {
        return queue.size();
    }

    public int arrived() {
        return arrivals.arrived();
    }

    /** Returns the users who are shopping, in no order. */
    public Stream<A> present() {
        return seats.stream().filter(UserAgents::isShopping);
    }

    private A seatNewUser() {
        if (freeSeats.isEmpty()) {
            freeSeats.add(seats.size());
            seats.add(newUser(viewBySeat.apply(seats.size())));
        } else if (!reuses) {
            seats.set(
                    freeSeats.topInt(),
                    newUser(seats.get(freeSeats.topInt()).shopper().view()));
        }
        queue.add(freeSeats.topInt());
        return seats.get(freeSeats.popInt());
    }

    private A newUser(View view) {
        return host.newAgents(Shopper.inCrowd(host.shelves(), view));
    }

    private void vacate(int seat) {
        if (commonView == null) {
            seats.get(seat).shopper().view().restore();
        }
        freeSeats.add(seat);
    }

    public void write(DataOutput out) throws IOException {
        if (takingTurns) {
            throw new MisuseException(
                    "a checkpoint cannot be taken while users take their turns. Take it from an agent.");
        }
        arrivals.write(out);
        order.write(out);
        // The format has a place for a common view even where there is none.
        (commonView != null ? commonView : View.whole(host.network())).write(out);
        out.writeInt(queue.size());
        for (int seat : queue.toIntArray()) {
            seats.get(seat).write(out);
            if (commonView == null) {
                seats.get(seat).shopper().view().write(out);
            }
        }
    }

    public void read(DataInput in, int version) throws IOException {
        arrivals.read(in);
        order.read(in);
        (commonView != null ? commonView : View.whole(host.network())).read(in);
        for (int left = in.readInt(); left > 0; left--) {
            A user = seatNewUser();
            user.read(in, version);
            if (commonView == null) {
                user.shopper().view().read(in);
            }
        }
    }
}
