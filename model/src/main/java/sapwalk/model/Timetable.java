package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sim.engine.Schedule;
import sim.engine.Steppable;

/** MASON's schedule, with a list of agents that every run repeats, and a clock that can be set to a checkpoint's. */
final class Timetable extends Schedule {
    private static final long serialVersionUID = 1;

    private record Entry(Steppable agent, int firstTick, int interval) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Adds an agent for the runs to come and, if asked, for the rest of the current one. */
    void add(Steppable agent, int firstTick, int interval, boolean now) {
        entries.add(new Entry(agent, firstTick, interval));
        if (now) {
            scheduleEntry(entries.size() - 1);
        }
    }

    void scheduleAgents() {
        for (int i = 0; i < entries.size(); i++) {
            scheduleEntry(i);
        }
    }

    /** Each has an ordering of its own, so that they step in the order added and MASON does not shuffle them. */
    private void scheduleEntry(int index) {
        Entry entry = entries.get(index);
        double missed = Math.max(0, Math.ceil((getTime() + 1 - entry.firstTick) / entry.interval));
        scheduleRepeating(entry.firstTick + missed * entry.interval, index + 1, entry.agent, entry.interval);
    }

    void writeClock(DataOutput out) throws IOException {
        out.writeDouble(time);
        out.writeLong(steps);
    }

    void readClock(DataInput in) throws IOException {
        time = in.readDouble();
        steps = in.readLong();
    }
}
