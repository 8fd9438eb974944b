package sapwalk.bench.internal;

import java.util.HashSet;
import java.util.Set;
import sapwalk.network.SignedNetwork;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.network.Edge;
import sim.field.network.Network;
import sim.util.Bag;

/** The SAP walk as MASON's tutorials would write it: {@code Network}, {@code Bag} and {@code scheduleOnce}. */
final class TextbookModel extends SimState {
    private static final long serialVersionUID = 1;

    private final Network network;
    private final Set<Object> removed = new HashSet<>();
    private final long[] visits;

    TextbookModel(SignedNetwork signed) {
        super(1);
        network = signed.toMasonNetwork();
        visits = new long[signed.nodes()];
    }

    /** Returns the walk's length. */
    long walk() {
        // Not start(), which spends longer priming the generator than a short walk takes.
        schedule.reset();
        removed.clear();
        schedule.scheduleOnce(new Shopper(network.allNodes.get(random.nextInt(visits.length))));
        while (schedule.step(this)) {}
        return schedule.getSteps() - 1;
    }

    private final class Shopper implements Steppable {
        private static final long serialVersionUID = 1;

        private Object at;

        Shopper(Object start) {
            at = start;
        }

        @Override
        public void step(SimState state) {
            visits[(Integer) at]++;
            removed.add(at);
            Bag open = new Bag();
            Bag edges = network.getEdgesOut(at);
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = (Edge) edges.get(i);
                Object other = edge.getOtherNode(at);
                if (edge.getWeight() < 0) {
                    removed.add(other);
                } else if (!removed.contains(other)) {
                    open.add(other);
                }
            }
            if (!open.isEmpty()) {
                at = open.get(random.nextInt(open.size()));
                schedule.scheduleOnce(this);
            }
        }
    }
}
