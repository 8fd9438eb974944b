package sapwalk.runs.internal.job;

/** Decides when to save: every second, or less often if saving would take more than a twentieth of the time. */
final class Saver {
    private static final long INTERVAL_NANOS = 1_000_000_000;

    private final SavedProgress saved;
    private final Study study;
    private final double earlierSeconds;
    private final long began = System.nanoTime();
    private long due = began + INTERVAL_NANOS;

    Saver(SavedProgress saved, Study study, double earlierSeconds) {
        this.saved = saved;
        this.study = study;
        this.earlierSeconds = earlierSeconds;
    }

    void saveIfDue() {
        long before = System.nanoTime();
        if (before - due >= 0) {
            save();
            long after = System.nanoTime();
            due = after + Math.max(INTERVAL_NANOS, 20 * (after - before));
        }
    }

    void save() {
        saved.save(out -> {
            out.writeDouble(seconds());
            study.write(out);
        });
    }

    double seconds() {
        return earlierSeconds + (System.nanoTime() - began) / 1e9;
    }
}
