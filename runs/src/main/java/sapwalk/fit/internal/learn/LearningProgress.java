package sapwalk.fit.internal.learn;

import java.util.function.DoubleConsumer;

/** Turns the steps of work whose length is known only part by part into a share that never falls. */
final class LearningProgress {
    private final DoubleConsumer listener;
    private double share;
    private double perStep;

    LearningProgress(DoubleConsumer listener) {
        this.listener = listener;
        listener.accept(0);
    }

    /** Starts a part of so many steps, which ends at this share. */
    void until(double end, int steps) {
        perStep = (end - share) / steps;
    }

    void advance(int steps) {
        share += steps * perStep;
        listener.accept(share);
    }

    double share() {
        return share;
    }
}
