package sapwalk.gui.internal.inspect;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import sapwalk.gui.internal.swing.PlainTextArea;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/** A form of controls. Under each is a line that describes it, or says what became of the last edit. */
abstract class KeyForm extends Form {

    private String lastEdited = "";
    private String failure = "";

    /** Returns what a key's control shows. */
    abstract String text(Key<?> key);

    /** Applies an edit, or throws if it is refused. */
    abstract void set(Key<?> key, String text);

    boolean shows(Key<?> key) {
        return true;
    }

    /** Tells whether a run of earlier parameters is still under way. */
    boolean changesWait() {
        return false;
    }

    /** Returns a key's value as it is written in a parameter file, or empty text if the key is unset. */
    static String textIn(Parameters parameters, Key<?> key) {
        Object value = parameters.get(key);
        return value.equals(Optional.empty()) || value.equals(Map.of()) ? "" : parameters.text(key);
    }

    /** Adds a key's control, whose label lacks the prefix. */
    final void addKey(Key<?> key, String prefix, String description) {
        ValueEditor editor = ValueEditor.of(key, text -> submit(key.name(), () -> set(key, text)));
        JLabel label = new JLabel(key.name().substring(prefix.length()));
        label.setToolTipText(key.name() + ": " + key.allowed());
        PlainTextArea hint = addEditor(key.name(), label, editor, description);
        whenUpdated(() -> {
            editor.show().accept(text(key));
            Stream.of(label, editor.widget(), hint).forEach(graph -> graph.setVisible(shows(key)));
        });
    }

    final PlainTextArea addEditor(String name, JLabel label, ValueEditor editor, String description) {
        PlainTextArea hint = new PlainTextArea(description);
        hint.setName(name + " hint");
        hint.setFocusable(false);
        hint.setFont(hint.getFont().deriveFont(hint.getFont().getSize2D() - 1));
        addRow(label, editor.widget(), 8);
        addWide(hint, 1);
        whenUpdated(() -> {
            boolean failed = name.equals(lastEdited) && !failure.isEmpty();
            boolean waits = name.equals(lastEdited) && changesWait();
            hint.setForeground(failed ? REFUSAL : waits ? NOTE : HINT);
            hint.setText(failed ? failure : waits ? "Takes effect at the next start." : description);
        });
        return hint;
    }

    final void submit(String name, Runnable change) {
        failure = FailedAction.of(change).map(FailedAction::message).orElse("");
        lastEdited = name;
        updateInspector();
    }
}
