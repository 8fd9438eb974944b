package sapwalk.model.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sapwalk.internal.MisuseException;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * MASON's schedule, with a list of agents that every run repeats, and a clock that can be set to a checkpoint's. It
 * notices when a run is stopped, whether by {@code SimState.kill}, {@link #clear} or {@link #seal}.
 */
public final class RunSchedule extends Schedule {
    private static final long serialVersionUID = 1;

    /** Users shop after everything else that is scheduled for the tick. */
    private static final int USERS = 1_000_000;

    /**
     * Each agent has an ordering of its own, so that agents step in the order added and MASON does not shuffle them.
     */
    private final class Entry implements Steppable {
        private static final long serialVersionUID = 1;

        private final Steppable agent;
        private final int firstTick;
        private final int interval;
        private final int ordering = entries.size() + 1;

        Entry(Steppable agent, int firstTick, int interval) {
            this.agent = agent;
            this.firstTick = firstTick;
            this.interval = interval;
        }

        void scheduleNext() {
            double missed = Math.max(0, Math.ceil((nextTick(ordering) - firstTick) / interval));
            scheduleOnce(firstTick + missed * interval, ordering, this);
        }

        @Override
        public void step(SimState state) {
            reached = ordering;
            scheduleNext();
            agent.step(state);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private Runnable whenStopped = () -> {};
    private boolean stopped;
    private boolean stepping;

    /** The last ordering that has begun in this step. */
    private int reached;

    /** After a checkpoint from the middle of a tick: the last ordering that had had its turn in that tick. */
    private int passed;

    /** Has the action run after the step in which a run is stopped, since MASON always finishes a step. */
    public void whenStopped(Runnable action) {
        whenStopped = action;
    }

    /** Adds an agent for the runs to come and, if asked, for the rest of the current one. */
    public void add(Steppable agent, int firstTick, int interval, boolean now) {
        Entry entry = new Entry(agent, firstTick, interval);
        entries.add(entry);
        if (now) {
            entry.scheduleNext();
        }
    }

    public void scheduleAgents() {
        entries.forEach(Entry::scheduleNext);
    }

    /** Schedules the users for their next tick, but not before this one. */
    void scheduleUsers(Steppable crowd, int earliest) {
        scheduleOnce(Math.max(earliest, nextTick(USERS)), USERS, crowd);
    }

    /** Notes that the users' turns of this tick are over. */
    void usersAreDone() {
        reached = USERS;
    }

    private double nextTick(int ordering) {
        return Math.floor(getTime()) + (ordering <= passed ? 2 : 1);
    }

    public boolean isStepping() {
        return stepping;
    }

    @Override
    public synchronized boolean step(SimState state) {
        if (stopped) {
            // Stopped between two steps: whatever was still on the schedule must not go on.
            whenStopped.run();
        }
        reached = 0;
        passed = 0;
        stepping = true;
        boolean stepped;
        try {
            stepped = super.step(state);
        } finally {
            stepping = false;
        }
        if (stopped) {
            whenStopped.run();
        }
        return stepped;
    }

    @Override
    public void clear() {
        stopped = true;
        super.clear();
    }

    @Override
    public void seal() {
        stopped = true;
        super.seal();
    }

    @Override
    public void reset() {
        requireBetweenSteps();
        stopped = false;
        passed = 0;
        super.reset();
    }

    /** Refuses what outside code has put on the schedule where it would never be stepped. */
    public void requireEmpty(String when) {
        if (!queue.isEmpty()) {
            throw new MisuseException(
                    "an agent was put on model.schedule " + when
                            + ", where it would never be stepped. Add it with model.addAgent(firstTick, agent) as the model is set up.");
        }
    }

    public void requireBetweenSteps() {
        if (stepping) {
            throw new MisuseException(
                    "a run cannot be started or reset from within a run. To end this one, call kill().");
        }
    }

    /** In the middle of a tick, the clock is set back to just before it, and what has had its turn is noted. */
    public void writeClock(DataOutput out) throws IOException {
        boolean midTick = stepping && time == Math.floor(time);
        out.writeDouble(midTick ? Math.nextDown(time) : time);
        out.writeLong(steps);
        out.writeInt(midTick ? reached : passed);
        out.writeBoolean(stopped);
    }

    public void readClock(DataInput in, int version) throws IOException {
        time = in.readDouble();
        steps = in.readLong();
        if (version > 1) {
            passed = in.readInt();
            stopped = in.readBoolean();
        }
    }
}
