package sapwalk.gui.internal.inspect;

import java.awt.Color;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.LoadedExtension;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.RunKeys;

/** The console's Model tab: a described control for each parameter, made from the table of keys. */
public final class ModelInspector extends KeyForm {
    private final NextRun nextRun;
    private final BooleanSupplier changesWait;
    private final Runnable changed;

    /**
     * @param changesWait tells whether a run of earlier parameters is still under way
     * @param changed is called after each accepted change
     */
    public ModelInspector(NextRun nextRun, BooleanSupplier changesWait, Runnable changed) {
        this.nextRun = nextRun;
        this.changesWait = changesWait;
        this.changed = changed;
        setVolatile(false);
        nextRun.loader().extensions().forEach(this::addExtension);
        addSection("Walk", "walk.");
        addHeading("Which run");
        addKey(RunKeys.SEED, "", RunKeys.SEED.description());
        addIndex(
                "network",
                "Which network of the batch, from 0.",
                nextRun::networkIndex,
                index -> nextRun.selectNetwork((int) index),
                Integer.MAX_VALUE);
        addIndex(
                "next run", "Which run on that network, from 0.", nextRun::run, nextRun::selectRun, Long.MAX_VALUE - 1);
        addSection("Network", "network.");
        addSection("Products", "products.");
        addKey(ProductKeys.EDITS, "", ProductKeys.EDITS.description());
        addSection("Market", "market.");
        updateInspector();
    }

    @Override
    String text(Key<?> key) {
        return textIn(nextRun.parameters(), key);
    }

    @Override
    void set(Key<?> key, String text) {
        Parameters edited = nextRun.parameters().withAssignment(key.name() + "=" + text);
        if (key.equals(FileKeys.FILE)) {
            ReadingDialog.readOrAsk(this, edited, nextRun::change);
        } else {
            nextRun.change(edited);
        }
        changed.run();
    }

    @Override
    boolean shows(Key<?> key) {
        return nextRun.parameters().allKeys().contains(key) && applies(key, nextRun.parameters());
    }

    @Override
    boolean changesWait() {
        return changesWait.getAsBoolean();
    }

    /** The generator's keys come before {@code network.file} in the table, and the reader's after it. */
    static boolean applies(Key<?> key, Parameters parameters) {
        List<Key<?>> keys = Parameters.keys();
        int place = keys.indexOf(key);
        if (place >= keys.indexOf(NetworkKeys.NODES) && place < keys.indexOf(FileKeys.FILE)) {
            return !parameters.readsNetwork();
        }
        return parameters.readsNetwork() || !ReadingDialog.OPTIONS.contains(key);
    }

    private void addExtension(LoadedExtension extension) {
        if (!extension.keys().isEmpty()) {
            JLabel heading = addHeading("Extension " + extension.name());
            whenUpdated(() -> heading.setVisible(shows(extension.keys().get(0))));
            extension.keys().forEach(key -> addKey(key, extension.name() + ".", key.description()));
        }
    }

    private void addSection(String heading, String prefix) {
        addHeading(heading);
        Parameters.keys().stream()
                .filter(key -> key.name().startsWith(prefix))
                .forEach(key -> addKey(key, prefix, key.description()));
    }

    private JLabel addHeading(String text) {
        JLabel heading = boldLabel(text);
        heading.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY));
        addWide(heading, 12);
        return heading;
    }

    /** Adds a field for the number of a network or a run. */
    private void addIndex(String name, String description, LongSupplier value, LongConsumer select, long most) {
        ValueEditor editor = ValueEditor.field(
                name,
                text -> submit(name, () -> {
                    select.accept(index(name, text, most));
                    changed.run();
                }));
        addEditor(name, new JLabel(name), editor, description);
        whenUpdated(() -> editor.show().accept(String.valueOf(value.getAsLong())));
    }

    private static long index(String name, String text, long most) {
        if (text.strip().matches("\\d{1,18}") && Long.parseLong(text.strip()) <= most) {
            return Long.parseLong(text.strip());
        }
        throw new BadInputException(name + " must be a whole number from 0 up, not '" + text + "'.");
    }
}
