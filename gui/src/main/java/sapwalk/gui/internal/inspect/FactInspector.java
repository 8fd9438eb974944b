package sapwalk.gui.internal.inspect;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.User;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** Shows what is known of a node or a user, and keeps it up to date. */
public final class FactInspector extends Form {
    private final GUIState simulation;
    private final RunHistory history;
    private final Gauges gauges;
    private final Supplier<Map<String, String>> facts;
    private final Map<String, PlainTextArea> values = new HashMap<>();

    private FactInspector(GUIState simulation, RunHistory history, Gauges gauges, Supplier<Map<String, String>> facts) {
        this.simulation = simulation;
        this.gauges = gauges;
        this.history = history;
        this.facts = facts;
        setTitle(gauges.getObject().toString());
        updateInspector();
    }

    public static Inspector ofNode(GUIState simulation, ViewState viewState, int node) {
        RunHistory history = viewState.history();
        FactInspector inspector = new FactInspector(
                simulation,
                history,
                Gauges.ofNode(history, node),
                () -> Facts.ofNode(history, node, viewState.showsWholeMarket() ? User.NONE : viewState.user()));
        inspector.addButton("Show its neighbourhood", () -> viewState.showProduct(node));
        return inspector;
    }

    public static Inspector ofUser(GUIState simulation, ViewState viewState, UserWalk walk) {
        RunHistory history = viewState.history();
        FactInspector inspector =
                new FactInspector(simulation, history, Gauges.ofUser(history, walk), () -> Facts.ofUser(history, walk));
        if (viewState.isMarket()) {
            inspector.addButton("Follow this user", () -> viewState.follow(walk.user()));
        }
        return inspector;
    }

    @Override
    public void updateInspector() {
        synchronized (history.lock()) {
            facts.get().forEach(this::showFact);
        }
    }

    private JComponent label(String fact) {
        JLabel label = boldLabel(fact);
        Optional<JToggleButton> found = gauges.glass(fact, simulation);
        found.ifPresent(glass -> glass.setHorizontalAlignment(SwingConstants.TRAILING));
        return found.<JComponent>map(glass -> ValueEditor.pair(label, BorderLayout.WEST, glass))
                .orElse(label);
    }

    private void showFact(String name, String text) {
        PlainTextArea value = values.get(name);
        if (value == null) {
            value = new PlainTextArea(text);
            value.setName(name);
            values.put(name, value);
            addRow(label(name), value, 8);
        } else if (!value.getText().equals(text)) {
            value.setText(text);
        }
    }
}
