package sapwalk.gui.internal.inspect;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.gui.internal.swing.EventThread;
import sapwalk.gui.internal.swing.PlainTextArea;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/** Asks how a network file is to be read, beside its first lines and the reader's message. */
public final class ReadingDialog extends KeyForm {
    /** The reader's keys, which follow {@code network.file} in the table of keys. */
    static final List<Key<?>> OPTIONS = Parameters.keys()
            .subList(
                    Parameters.keys().indexOf(FileKeys.FILE) + 1,
                    Parameters.keys().indexOf(NetworkKeys.LARGEST_COMPONENT));

    /** The options that are needed most often, which are listed first. */
    private static final List<Key<?>> COMMON = List.of(FileKeys.SIGNS, FileKeys.SIGN_COLUMN);

    private static final Dimension HALF = new Dimension(440, 440);

    private final Parameters parameters;

    /** The options are kept as text, so that a slip in a long value can be mended. */
    private final Map<Key<?>, String> typed = new LinkedHashMap<>();

    private @Nullable LoadedModel loaded;

    private ReadingDialog(Parameters parameters) {
        this.parameters = parameters;
        Stream.concat(COMMON.stream(), OPTIONS.stream())
                .distinct()
                .forEach(key -> addKey(key, "network.", describe(key)));
        updateInspector();
    }

    /** Reads with the options as they are, and asks for other options if a file that exists is refused. */
    public static LoadedModel readOrAsk(
            @Nullable Component owner, Parameters parameters, Function<Parameters, LoadedModel> reader) {
        try {
            return reader.apply(parameters);
        } catch (BadInputException fault) {
            if (parameters.get(FileKeys.FILE).filter(Files::isRegularFile).isEmpty()) {
                throw fault;
            }
            return EventThread.call(() -> ask(owner, parameters, "Refused: " + fault.getMessage(), reader))
                    .orElseThrow(CancellationException::new);
        }
    }

    /** Asks until the reader takes the file, and returns nothing if the user gives up. */
    static Optional<LoadedModel> ask(
            @Nullable Component owner,
            Parameters parameters,
            String message,
            Function<Parameters, LoadedModel> reader) {
        Path file = parameters
                .get(FileKeys.FILE)
                .or(() -> parameters.get(FileKeys.NEGATIVE_FILE))
                .orElseThrow();
        PlainTextArea problem = new PlainTextArea(message);
        problem.setName("reader's message");
        problem.setForeground(WARNING);
        problem.setSize(2 * HALF.width, 1);
        ReadingDialog form = new ReadingDialog(parameters);
        JPanel halves = new JPanel(new GridLayout(1, 2, 12, 0));
        for (JComponent half : List.<JComponent>of(new FilePreview(file), form)) {
            halves.add(new JScrollPane(half)).setPreferredSize(HALF);
        }
        while (form.loaded == null && confirm(owner, "How to read " + file.getFileName(), problem, halves)) {
            FailedAction.of(() -> form.loaded = reader.apply(form.edited()))
                    .ifPresent(failure -> problem.setText(failure.message()));
        }
        return Optional.ofNullable(form.loaded);
    }

    private static boolean confirm(@Nullable Component owner, String title, Object... content) {
        Object[] buttons = {"Read", "Cancel"};
        return JOptionPane.showOptionDialog(
                        owner,
                        content,
                        title,
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.PLAIN_MESSAGE,
                        null,
                        buttons,
                        buttons[0])
                == 0;
    }

    private Parameters edited() {
        Parameters edited = parameters;
        for (Map.Entry<Key<?>, String> option : typed.entrySet()) {
            edited = edited.withAssignment(option.getKey() + "=" + option.getValue());
        }
        return edited;
    }

    /** A list or a check box shows what it takes, and a text field does not. */
    private static String describe(Key<?> key) {
        boolean inField = key.type().optional() || key.equals(FileKeys.SIGNS);
        return key.description() + (inField ? " Give " + key.allowed() + "." : "");
    }

    @Override
    String text(Key<?> key) {
        return typed.getOrDefault(key, textIn(parameters, key));
    }

    @Override
    void set(Key<?> key, String text) {
        typed.put(key, text);
        parameters.withAssignment(key + "=" + text);
    }
}
