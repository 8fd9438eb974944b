package sapwalk.gui.internal.inspect;

import java.awt.Color;
import java.awt.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import sapwalk.BadInputException;
import sapwalk.gui.internal.story.Programme;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.RunKeys;

/** The console's Model tab: a described control for each parameter, made from the table of keys. */
public final class ModelInspector extends Form {
    private static final long serialVersionUID = 1;
    private static final Color HINT = new Color(0x5f6368);
    private static final Color NOTE = new Color(0x00568a);
    private static final Color REFUSAL = new Color(0xb3261e);

    private final Programme programme;
    private final BooleanSupplier changesWait;
    private final Runnable changed;
    private final PlainTextArea notes = new PlainTextArea("");
    private final List<Runnable> updates = new ArrayList<>();
    private String lastEdited = "";
    private String refusal = "";

    /**
     * @param changesWait tells whether a run of earlier parameters is still under way
     * @param changed is called after each accepted change
     */
    public ModelInspector(Programme programme, BooleanSupplier changesWait, Runnable changed) {
        this.programme = programme;
        this.changesWait = changesWait;
        this.changed = changed;
        setVolatile(false);
        notes.setForeground(NOTE);
        addWide(notes, 8);
        addSection("Walk", "walk.");
        addHeading("Which run");
        addKey(RunKeys.SEED, "");
        addIndex(
                "network",
                "Which network of the batch, from 0.",
                programme::networkIndex,
                index -> programme.selectNetwork((int) index),
                Integer.MAX_VALUE);
        addIndex(
                "next run",
                "Which run on that network, from 0.",
                programme::run,
                programme::selectRun,
                Long.MAX_VALUE - 1);
        addSection("Network", "network.");
        addSection("Products", "products.");
        addKey(ProductKeys.EDITS, "");
        addSection("Market", "market.");
        updateInspector();
    }

    @Override
    public void updateInspector() {
        notes.setText(String.join("\n", programme.notes()));
        notes.setVisible(!notes.getText().isEmpty());
        updates.forEach(Runnable::run);
    }

    /** The generator's keys come before {@code network.file} in the table, and the reader's after it. */
    static boolean applies(Key<?> key, Parameters parameters) {
        List<Key<?>> keys = Parameters.keys();
        int place = keys.indexOf(key);
        int file = keys.indexOf(FileKeys.FILE);
        if (place >= keys.indexOf(NetworkKeys.NODES) && place < file) {
            return !parameters.readsNetwork();
        }
        return place <= file || place >= keys.indexOf(NetworkKeys.LARGEST_COMPONENT) || parameters.readsNetwork();
    }

    private void addSection(String heading, String prefix) {
        addHeading(heading);
        Parameters.keys().stream().filter(key -> key.name().startsWith(prefix)).forEach(key -> addKey(key, prefix));
    }

    private void addHeading(String text) {
        JLabel heading = boldLabel(text);
        heading.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY));
        addWide(heading, 12);
    }

    private void addKey(Key<?> key, String prefix) {
        String name = key.name().substring(prefix.length());
        Control control = Control.of(key, text -> submit(key.name(), () -> programme.set(key, text)));
        JLabel label = new JLabel(name);
        label.setToolTipText(key.name() + ": " + key.allowed());
        PlainTextArea hint = addControl(key.name(), label, control, key.description());
        updates.add(() -> {
            control.show().accept(programme.parameters().text(key));
            Stream.of(label, control.widget(), hint)
                    .forEach(part -> part.setVisible(applies(key, programme.parameters())));
        });
    }

    private void addIndex(String name, String description, LongSupplier value, LongConsumer select, long most) {
        Control control = Control.field(name, text -> submit(name, () -> select.accept(index(name, text, most))));
        addControl(name, new JLabel(name), control, description);
        updates.add(() -> control.show().accept(String.valueOf(value.getAsLong())));
    }

    private static long index(String name, String text, long most) {
        if (text.strip().matches("\\d{1,18}") && Long.parseLong(text.strip()) <= most) {
            return Long.parseLong(text.strip());
        }
        throw new BadInputException(name + " must be a whole number from 0 up, not '" + text + "'.");
    }

    /** Adds a row and, under it, the line that describes it or says what became of the last edit. */
    private PlainTextArea addControl(String name, JLabel label, Control control, String description) {
        PlainTextArea hint = new PlainTextArea(description);
        hint.setName(name + " hint");
        hint.setFocusable(false);
        hint.setFont(hint.getFont().deriveFont(hint.getFont().getSize2D() - 1));
        addRow(label, control.widget(), 8);
        addWide(hint, 1);
        updates.add(() -> {
            boolean refused = name.equals(lastEdited) && !refusal.isEmpty();
            boolean waits = name.equals(lastEdited) && changesWait.getAsBoolean();
            hint.setForeground(refused ? REFUSAL : waits ? NOTE : HINT);
            hint.setText(refused ? "Refused: " + refusal : waits ? "Takes effect at the next start." : description);
        });
        return hint;
    }

    private void submit(String name, Runnable change) {
        lastEdited = name;
        refusal = "";
        setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
        try {
            change.run();
            changed.run();
        } catch (BadInputException fault) {
            refusal = String.valueOf(fault.getMessage());
        } catch (OutOfMemoryError full) {
            refusal = "there is not enough memory for that. Give Java more with SAPWALK_JAVA_OPTS=-Xmx8g or the like.";
        } finally {
            setCursor(Cursor.getDefaultCursor());
            updateInspector();
        }
    }
}
