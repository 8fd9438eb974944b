package sapwalk.gui.internal.inspect;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;
import sim.portrayal.Inspector;

/** Shows what is known of a node or a user, and keeps it up to date. */
public final class FactInspector extends Form {
    private static final long serialVersionUID = 1;

    private final Story story;
    private final Supplier<Map<String, String>> facts;
    private final Map<String, PlainTextArea> values = new HashMap<>();

    private FactInspector(String title, Story story, Supplier<Map<String, String>> facts) {
        this.story = story;
        this.facts = facts;
        setTitle(title);
        updateInspector();
    }

    public static Inspector ofNode(Watch watch, int node) {
        Story story = watch.story();
        FactInspector inspector =
                new FactInspector(Facts.nodeTitle(story, node), story, () -> Facts.ofNode(story, node, watch.user()));
        inspector.addButton("Show its neighbourhood", () -> watch.showProduct(node));
        return inspector;
    }

    public static Inspector ofUser(Watch watch, Trip trip) {
        Story story = watch.story();
        FactInspector inspector = new FactInspector(Facts.userTitle(trip), story, () -> Facts.ofUser(story, trip));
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

    private void showFact(String name, String text) {
        PlainTextArea value = values.get(name);
        if (value == null) {
            value = new PlainTextArea(text);
            value.setName(name);
            values.put(name, value);
            addRow(boldLabel(name), value, 8);
        } else if (!value.getText().equals(text)) {
            value.setText(text);
        }
    }
}
