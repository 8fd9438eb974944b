package sapwalk.runs.internal.work;

import java.time.Duration;

/** Saves at an interval, or less often if that would take over a twentieth of the time. */
public final class SaveTimer {

    private static final int RARITY = 20;

    private final long intervalNanos;
    private long due;

    public SaveTimer(Duration interval) {
        intervalNanos = interval.toNanos();
        due = System.nanoTime() + intervalNanos;
    }

    public void ifDue(Runnable save) {
        long before = System.nanoTime();
        if (before - due >= 0) {
            save.run();
            long after = System.nanoTime();
            due = after + Math.max(intervalNanos, RARITY * (after - before));
        }
    }
}
