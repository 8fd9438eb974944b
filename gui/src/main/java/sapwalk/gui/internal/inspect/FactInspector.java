package sapwalk.gui.internal.inspect;

import java.awt.BorderLayout;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.swing.PlainTextArea;
import sapwalk.model.SapModel;
import sapwalk.table.internal.text.Words;
import sim.display.GUIState;
import sim.portrayal.inspector.PropertyInspector;
import sim.util.Properties;
import sim.util.SimpleProperties;

/** An inspector of facts about a node or a user, which it keeps up to date. */
public abstract class FactInspector extends Form {
    static final int MOST_NAMES = 8;

    /** A number as a bean, which is what MASON can chart. */
    public static final class Gauge {
        private final DoubleSupplier number;

        Gauge(DoubleSupplier number) {
            this.number = number;
        }

        public double getValue() {
            return number.getAsDouble();
        }
    }

    final RunHistory history;
    final SapModel model;
    private final GUIState simulation;

    FactInspector(GUIState simulation, RunHistory history, String title) {
        this.simulation = simulation;
        this.history = history;
        model = history.model();
        setTitle(title);
    }

    @Override
    public final void updateInspector() {
        synchronized (history.lock()) {
            super.updateInspector();
        }
    }

    final void addFact(String name, Supplier<String> text) {
        addFact(name, boldLabel(name), text);
    }

    /** Adds a fact with MASON's magnifying glass, which charts the number. */
    final void addFact(String name, Supplier<String> text, DoubleSupplier number) {
        Properties property = new SimpleProperties(new Gauge(number), false, false, false) {
            @Override
            public Object getObject() {
                return getTitle();
            }

            @Override
            public String getName(int index) {
                return name;
            }
        };
        JToggleButton glass = PropertyInspector.getPopupMenu(property, 0, simulation, null);
        glass.setHorizontalAlignment(SwingConstants.TRAILING);
        addFact(name, ValueEditor.pair(boldLabel(name), BorderLayout.WEST, glass), text);
    }

    /** Returns the count of the nodes, and the names of the first few. */
    final String listed(int[] nodes, int most) {
        return nodes.length == 0
                ? "0"
                : Words.number(nodes.length) + "  (" + Phrases.names(model.network(), nodes, most) + ")";
    }

    private void addFact(String name, JComponent label, Supplier<String> text) {
        PlainTextArea value = new PlainTextArea("");
        value.setName(name);
        addRow(label, value, 8);
        whenUpdated(() -> {
            String now = text.get();
            // Setting the same text again would drop what the user has selected.
            if (!now.equals(value.getText())) {
                value.setText(now);
            }
        });
    }
}
