package sapwalk.gui.internal.layout;

import java.util.SplittableRandom;
import sapwalk.internal.Threads;

/**
 * Lays a network out on a thread of its own, and offers the best positions so far. It has its own random numbers: a
 * network always gets the same picture, and no run is affected.
 */
public final class BackgroundLayout {
    private static final long SEED = 1;
    private static final long NANOS_BETWEEN_DRAFTS = 250_000_000;

    private final DrawnGraph graph;
    private final ForceLayout forces;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private volatile Positions positions = Positions.at(new double[0], new double[0]);
    private volatile boolean abandoned;

    public BackgroundLayout(DrawnGraph graph) {
        this.graph = graph;
        forces = new ForceLayout(graph, random);
        publish(forces.positions(false));
    }

    public DrawnGraph graph() {
        return graph;
    }

    public Positions positions() {
        return positions;
    }

    /** Returns this layout at once. The listener is called on the layout's thread whenever there are new positions. */
    public BackgroundLayout start(Runnable listener) {
        Threads.daemons("layout").newThread(() -> settle(listener)).start();
        return this;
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
                publish(forces.positions(false));
                listener.run();
                lastDraft = System.nanoTime();
            }
        }
        publish(
                AnnealingLayout.suits(graph)
                        ? new AnnealingLayout(graph, forces.positions(false)).untangle(random)
                        : forces.positions(true));
        listener.run();
    }

    private void publish(Positions ofLinkedNodes) {
        positions = ofLinkedNodes.withRowsAtTheSide(graph.size());
    }
}
