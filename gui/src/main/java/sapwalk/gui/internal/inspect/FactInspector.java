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
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;
import sapwalk.model.User;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** Shows what is known of a node or a user, and keeps it up to date. */
public final class FactInspector extends Form {
    private static final long serialVersionUID = 1;

    private final GUIState simulation;
    private final Story story;
    private final Gauges gauges;
    private final Supplier<Map<String, String>> facts;
    private final Map<String, PlainTextArea> values = new HashMap<>();

    private FactInspector(GUIState simulation, Story story, Gauges gauges, Supplier<Map<String, String>> facts) {
        this.simulation = simulation;
        this.gauges = gauges;
        this.story = story;
        this.facts = facts;
        setTitle(gauges.getObject().toString());
        updateInspector();
    }

    public static Inspector ofNode(GUIState simulation, Watch watch, int node) {
        Story story = watch.story();
        FactInspector inspector = new FactInspector(
                simulation,
                story,
                Gauges.ofNode(story, node),
                () -> Facts.ofNode(story, node, watch.showsWholeMarket() ? User.NONE : watch.user()));
        inspector.addButton("Show its neighbourhood", () -> watch.showProduct(node));
        return inspector;
    }

    public static Inspector ofUser(GUIState simulation, Watch watch, Trip trip) {
        Story story = watch.story();
        FactInspector inspector =
                new FactInspector(simulation, story, Gauges.ofUser(story, trip), () -> Facts.ofUser(story, trip));
        if (watch.isMarket()) {
            inspector.addButton("Follow this user", () -> watch.follow(trip.user()));
        }
        return inspector;
    }

    @Override
    public void updateInspector() {
        synchronized (story.lock()) {
            facts.get().forEach(this::showFact);
        }
    }

    private JComponent label(String fact) {
        JLabel label = boldLabel(fact);
        Optional<JToggleButton> found = gauges.glass(fact, simulation);
        found.ifPresent(glass -> glass.setHorizontalAlignment(SwingConstants.TRAILING));
        return found.<JComponent>map(glass -> Control.pair(label, BorderLayout.WEST, glass))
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
