package sapwalk.gui.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import sapwalk.params.Key;

/** A form of controls. Under each is a line that describes it, or says what became of the last edit. */
abstract class KeyForm extends Form {
    private final List<Runnable> updates = new ArrayList<>();
    private String lastEdited = "";
    private String failure = "";

    /** Returns what a key's control shows. */
    abstract String text(Key<?> key);

    /** Takes an edit, or throws. */
    abstract void set(Key<?> key, String text);

    abstract boolean shows(Key<?> key);

    /** Tells whether a run of earlier parameters is still under way. */
    abstract boolean changesWait();

    @Override
    public void updateInspector() {
        updates.forEach(Runnable::run);
    }

    final void whenUpdated(Runnable update) {
        updates.add(update);
    }

    /** Adds a key's control, whose label lacks the prefix. */
    final void addKey(Key<?> key, String prefix, String description) {
        ValueEditor editor = ValueEditor.of(key, text -> submit(key.name(), () -> set(key, text)));
        JLabel label = new JLabel(key.name().substring(prefix.length()));
        label.setToolTipText(key.name() + ": " + key.allowed());
        PlainTextArea hint = addEditor(key.name(), label, editor, description);
        updates.add(() -> {
            editor.show().accept(text(key));
            Stream.of(label, editor.widget(), hint).forEach(graph -> graph.setVisible(shows(key)));
        });
    }

    /** Adds a text field for a value that is no key. */
    final void addField(String name, String description, Supplier<String> value, Consumer<String> edit) {
        ValueEditor editor = ValueEditor.field(name, text -> submit(name, () -> edit.accept(text)));
        addEditor(name, new JLabel(name), editor, description);
        updates.add(() -> editor.show().accept(value.get()));
    }

    private PlainTextArea addEditor(String name, JLabel label, ValueEditor editor, String description) {
        PlainTextArea hint = new PlainTextArea(description);
        hint.setName(name + " hint");
        hint.setFocusable(false);
        hint.setFont(hint.getFont().deriveFont(hint.getFont().getSize2D() - 1));
        addRow(label, editor.widget(), 8);
        addWide(hint, 1);
        updates.add(() -> {
            boolean failed = name.equals(lastEdited) && !failure.isEmpty();
            boolean waits = name.equals(lastEdited) && changesWait();
            hint.setForeground(failed ? REFUSAL : waits ? NOTE : HINT);
            hint.setText(failed ? failure : waits ? "Takes effect at the next start." : description);
        });
        return hint;
    }

    private void submit(String name, Runnable change) {
        failure = FailedAction.of(change).map(FailedAction::message).orElse("");
        lastEdited = name;
        updateInspector();
    }
}
