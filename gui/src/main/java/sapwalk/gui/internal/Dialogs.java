package sapwalk.gui.internal;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import sapwalk.gui.internal.inspect.FailedAction;
import sapwalk.gui.internal.swing.PlainTextArea;

/** Asks for files and reports faults. */
final class Dialogs {
    private final Component owner;
    private File folder = new File(".");

    Dialogs(Component owner) {
        this.owner = owner;
    }

    static void report(Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, paragraph(message), title, JOptionPane.ERROR_MESSAGE);
    }

    /** Runs an action, and shows a message if it fails. */
    void attempt(String title, Runnable action) {
        FailedAction.of(action)
                .filter(failure -> failure.kind() != FailedAction.Kind.CANCELLED)
                .ifPresent(failure -> report(owner, title, failure.message()));
    }

    /** Has the next chooser start in this file's folder. */
    void lookBeside(Path file) {
        folder = file.toAbsolutePath().resolveSibling("").toFile();
    }

    /** Asks for any file or folder. */
    Optional<Path> askToOpen(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return chosen(chooser, chooser.showOpenDialog(owner));
    }

    /** Adds the usual extension to a name that has none, and asks before a file is replaced. */
    Optional<Path> askToSave(String title, FileNameExtensionFilter kind) {
        JFileChooser chooser = chooser(title);
        chooser.setFileFilter(kind);
        return chosen(chooser, chooser.showSaveDialog(owner))
                .map(file -> String.valueOf(file.getFileName()).contains(".")
                        ? file
                        : file.resolveSibling(file.getFileName() + "." + kind.getExtensions()[0]))
                .filter(file -> !Files.exists(file) || confirm(title, file + " exists. Replace it?"));
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        return chooser;
    }

    private Optional<Path> chosen(JFileChooser chooser, int answer) {
        if (answer != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        folder = chooser.getCurrentDirectory();
        return Optional.of(chooser.getSelectedFile().toPath());
    }

    private boolean confirm(String title, String question) {
        return JOptionPane.showConfirmDialog(owner, paragraph(question), title, JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    }

    private static PlainTextArea paragraph(String text) {
        PlainTextArea paragraph = new PlainTextArea(text);
        // Wrapped text knows its height only once it has a width.
        paragraph.setSize(460, 1);
        return paragraph;
    }
}
