package sapwalk.gui.internal.layout;

import java.util.SplittableRandom;
import sapwalk.internal.Threads;

/**
 * Lays a network out on a thread of its own, and offers the best places so far. It has its own random numbers: a
 * network always gets the same picture, and no run is affected.
 */
public final class Layout {
    private static final long SEED = 1;
    private static final long NANOS_BETWEEN_DRAFTS = 250_000_000;

    private final Part part;
    private final ForceLayout forces;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private volatile Places places;
    private volatile boolean abandoned;

    public Layout(Part part) {
        this.part = part;
        forces = new ForceLayout(part, random);
        places = forces.places(false);
    }

    public Part part() {
        return part;
    }

    public Places places() {
        return places;
    }

    /** Returns at once. The listener is called on the layout's thread whenever there are new places. */
    public void start(Runnable listener) {
        Threads.daemons("layout").newThread(() -> settle(listener)).start();
    }

    public void abandon() {
        abandoned = true;
    }

    void settle(Runnable listener) {
        long lastDraft = System.nanoTime();
        while (!forces.isCold()) {
            if (abandoned) {
                return;
            }
            forces.step();
            if (System.nanoTime() - lastDraft > NANOS_BETWEEN_DRAFTS) {
                places = forces.places(false);
                listener.run();
                lastDraft = System.nanoTime();
            }
        }
        places = Untangler.suits(part)
                ? new Untangler(part, forces.places(false)).untangle(random)
                : forces.places(true);
        listener.run();
    }
}
