package sapwalk.gui.internal.swing;

import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** A label that wraps and can be copied. Unlike a {@code JLabel}, it never takes a user's text for HTML. */
public final class PlainTextArea extends JTextArea {
    public PlainTextArea(String text) {
        // A moving caret would scroll the window to each text that changes.
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setText(text);
        setEditable(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder());
        setFont(UIManager.getFont("Label.font"));
    }
}
