package sapwalk.gui.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import javax.swing.JToggleButton;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.model.SapModel;
import sim.display.GUIState;
import sim.portrayal.inspector.PropertyInspector;
import sim.util.Properties;

/**
 * The numbers among the {@link Facts}, as properties that MASON can chart and stream. A user's come from the trip,
 * since the model's {@code User} serves another once this one has left.
 */
final class Gauges extends Properties {
    private record Gauge(String fact, String name, DoubleSupplier value) {}

    private final List<Gauge> gauges = new ArrayList<>();

    private Gauges(String whose) {
        object = whose;
    }

    static Gauges ofNode(RunHistory history, int node) {
        SapModel model = history.model();
        Gauges gauges = new Gauges(Facts.nodeTitle(history, node));
        gauges.add("Sales", "Sales", () -> model.sales(node));
        gauges.add(
                "Revenue", "Revenue", () -> model.sales(node) * model.products().price(node));
        gauges.add("Missed", "Lost sales", () -> model.lostSales(node));
        if (model.stock(node).isPresent()) {
            gauges.add("Stock", "Stock", () -> model.stock(node).orElseThrow());
        }
        return gauges;
    }

    static Gauges ofUser(RunHistory history, UserWalk walk) {
        Gauges gauges = new Gauges(Facts.userTitle(walk));
        gauges.add("Basket", "Basket size", walk::purchases);
        gauges.add("Spent", "Spending", () -> walk.spent(history.model()));
        gauges.add("Found sold out", "Sold-out wishes", () -> walk.missed().length);
        gauges.add(
                "In view",
                "View",
                () -> history.model().network().nodes() - walk.strikes().size());
        return gauges;
    }

    /** Returns MASON's magnifying glass for a fact, if it is a number. */
    Optional<JToggleButton> glass(String fact, GUIState simulation) {
        return IntStream.range(0, gauges.size())
                .filter(index -> gauges.get(index).fact.equals(fact))
                .boxed()
                .findFirst()
                .map(index -> PropertyInspector.getPopupMenu(this, index, simulation, null));
    }

    private void add(String fact, String name, DoubleSupplier value) {
        gauges.add(new Gauge(fact, name, value));
    }

    @Override
    public int numProperties() {
        return gauges.size();
    }

    @Override
    public String getName(int index) {
        return gauges.get(index).name;
    }

    @Override
    public Object getValue(int index) {
        return gauges.get(index).value.getAsDouble();
    }

    @Override
    public Class<?> getType(int index) {
        return double.class;
    }

    @Override
    public boolean isVolatile() {
        return false;
    }

    @Override
    public boolean isReadWrite(int index) {
        return false;
    }

    @Override
    protected Object _setValue(int index, Object value) {
        throw new UnsupportedOperationException("the console only watches");
    }
}
