import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import sapwalk.extension.Extension;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.params.Key;
import sim.engine.SimState;
import sim.engine.Steppable;

/** A retailer orders more of a product whose stock is low, and gets it some ticks later. */
public final class Reorder implements Extension, Steppable, Observer {
    static final Key<Integer> LEVEL = Key.whole("reorder.level", 5, 0, 1_000_000, "Order at this many units left.");
    static final Key<Integer> UNITS = Key.whole("reorder.units", 20, 1, 1_000_000, "The units in an order.");
    static final Key<Integer> DELAY = Key.whole("reorder.delay", 10, 1, 1_000_000, "The ticks until it comes.");

    /** By product: the tick at which its order comes, or 0 without one. */
    private int[] due = {};

    private int orders;

    @Override
    public String name() {
        return "reorder";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(LEVEL, UNITS, DELAY);
    }

    @Override
    public void setUp(SapModel model) {
        due = new int[model.network().nodes()];
        model.addAgent(0, this);
        model.addObserver(this);
        model.keepInCheckpoints("reorder", this::save)
                .ifPresent(saved -> ByteBuffer.wrap(saved).asIntBuffer().get(due));
    }

    @Override
    public void runStarted(SapModel model) {
        Arrays.fill(due, 0);
        orders = 0;
    }

    @Override
    public void step(SimState state) {
        SapModel model = (SapModel) state;
        int level = model.parameters().get(LEVEL);
        // Only what has sold is ordered, so a delisted product stays away.
        for (int i = 0; i < model.productsSold(); i++) {
            int product = model.productSold(i);
            int units = model.stock(product).orElse(Integer.MAX_VALUE);
            if (due[product] == 0 && units <= level) {
                due[product] = model.tick() + model.parameters().get(DELAY);
                orders++;
            } else if (due[product] == model.tick()) {
                model.setStock(product, units + model.parameters().get(UNITS));
                due[product] = 0;
            }
        }
    }

    private byte[] save() {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * due.length);
        bytes.asIntBuffer().put(due);
        return bytes.array();
    }

    @Override
    public List<Measure> measures(Ledger ledger) {
        return List.of(Measure.perRun(ledger, "orders", model -> orders));
    }
}
