package sapwalk.gui.internal.inspect;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.swing.PlainTextArea;

/** The console's Notes tab: what the readers said of the files, and the way to read the network differently. */
public final class NotesPanel extends Form {
    private final NextRun nextRun;
    private final PlainTextArea warnings = new PlainTextArea("");
    private final PlainTextArea notes = new PlainTextArea("");
    private final JButton options;

    /** {@code changed} is called when the network has been read again. */
    public NotesPanel(NextRun nextRun, Runnable changed) {
        this.nextRun = nextRun;
        warnings.setName("warnings");
        warnings.setForeground(WARNING);
        notes.setName("notes");
        addWide(warnings, 12);
        addWide(notes, 12);
        options = addButton(
                "Read the network differently…",
                () -> ReadingDialog.ask(
                                this,
                                nextRun.parameters(),
                                String.join("\n", nextRun.loaded().warnings()),
                                nextRun::change)
                        .ifPresent(read -> changed.run()));
    }

    /** Returns the colour for the tab's title, if there are warnings. */
    public Optional<Color> alarm() {
        return nextRun.loaded().warnings().isEmpty() ? Optional.empty() : Optional.of(WARNING);
    }

    @Override
    public void updateInspector() {
        List<String> doubts = nextRun.loaded().warnings();
        warnings.setText(String.join("\n\n", doubts));
        warnings.setVisible(!doubts.isEmpty());
        List<String> readerMessage = nextRun.loaded().notes();
        notes.setText(
                nextRun.loaded().scenario().isEmpty()
                        ? "The network came from a checkpoint."
                        : readerMessage.isEmpty()
                                ? "No file of links or products was read."
                                : String.join("\n\n", readerMessage));
        options.setVisible(nextRun.parameters().readsNetwork());
    }
}
