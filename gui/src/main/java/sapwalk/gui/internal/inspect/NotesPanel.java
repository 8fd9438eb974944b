package sapwalk.gui.internal.inspect;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import sapwalk.gui.internal.story.Programme;

/** The console's Notes tab: what the readers said of the files, and the way to read the network differently. */
public final class NotesPanel extends Form {
    private static final long serialVersionUID = 1;

    private final Programme programme;
    private final PlainTextArea warnings = new PlainTextArea("");
    private final PlainTextArea notes = new PlainTextArea("");
    private final JButton options;

    /** {@code changed} is called when the network has been read again. */
    public NotesPanel(Programme programme, Runnable changed) {
        this.programme = programme;
        warnings.setName("warnings");
        warnings.setForeground(WARNING);
        notes.setName("notes");
        addWide(warnings, 12);
        addWide(notes, 12);
        options = addButton(
                "Read the network differently…",
                () -> ReadingDialog.ask(
                                this,
                                programme.parameters(),
                                String.join("\n", programme.setting().warnings()),
                                programme::change)
                        .ifPresent(read -> changed.run()));
    }

    /** Returns the colour for the tab's title, if there are warnings. */
    public Optional<Color> alarm() {
        return programme.setting().warnings().isEmpty() ? Optional.empty() : Optional.of(WARNING);
    }

    @Override
    public void updateInspector() {
        List<String> doubts = programme.setting().warnings();
        warnings.setText(String.join("\n\n", doubts));
        warnings.setVisible(!doubts.isEmpty());
        List<String> said = programme.setting().notes();
        notes.setText(
                programme.setting().scenario().isEmpty()
                        ? "The network came from a checkpoint."
                        : said.isEmpty() ? "No file of links or products was read." : String.join("\n\n", said));
        options.setVisible(programme.parameters().readsNetwork());
    }
}
