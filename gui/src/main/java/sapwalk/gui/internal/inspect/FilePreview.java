package sapwalk.gui.internal.inspect;

import java.awt.Font;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.internal.Threads;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/** The first lines of a file, unpacked and decoded as the readers see them. */
final class FilePreview extends JTextArea {
    private static final int MOST_LINES = 100;
    private static final int LONGEST_LINE = 300;

    FilePreview(Path file) {
        setName("preview");
        setEditable(false);
        setFocusable(false);
        setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
        // A large workbook is slow to give even its first row.
        Runnable reading = () -> {
            String lines = firstLines(file);
            SwingUtilities.invokeLater(() -> {
                setText(lines);
                setCaretPosition(0);
            });
        };
        Threads.daemons("preview").newThread(reading).start();
    }

    private static String firstLines(Path file) {
        try {
            return TextFile.read(file, TextFile.Options.usualSheets("edges|links"), new Remarks(), TextFile::head)
                    .lines()
                    .limit(MOST_LINES)
                    .map(line -> Phrases.shorten(line, LONGEST_LINE))
                    .collect(Collectors.joining("\n"));
        } catch (BadInputException unreadable) {
            return "There are no lines to show.";
        }
    }
}
