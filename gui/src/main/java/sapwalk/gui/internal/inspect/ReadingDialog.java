package sapwalk.gui.internal.inspect;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.LayoutFocusTraversalPolicy;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/** Asks how a network file is to be read, beside its first lines and what the reader said of it. */
public final class ReadingDialog {
    /** The reader's keys, which follow {@code network.file} in the table. */
    static final List<Key<?>> OPTIONS = Parameters.keys()
            .subList(
                    Parameters.keys().indexOf(FileKeys.FILE) + 1,
                    Parameters.keys().indexOf(NetworkKeys.LARGEST_COMPONENT));

    private static final int WIDTH = 900;
    private static final int HEIGHT = 560;

    private final JDialog dialog;
    private final PlainTextArea message;
    private final Function<Parameters, LoadedModel> reader;
    private final Parameters parameters;

    /** Kept as text, so that a slip in a long value can be mended. */
    private final Map<Key<?>, String> typed = new LinkedHashMap<>();

    private @Nullable LoadedModel read;

    private ReadingDialog(
            @Nullable Component owner, Parameters parameters, String readerMessage, Function<Parameters, LoadedModel> reader) {
        this.reader = reader;
        this.parameters = parameters;
        Path file = parameters
                .get(FileKeys.FILE)
                .or(() -> parameters.get(FileKeys.NEGATIVE_FILE))
                .orElseThrow();
        dialog = new JDialog(JOptionPane.getFrameForComponent(owner), "How to read " + file.getFileName(), true);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        message = new PlainTextArea(readerMessage);
        message.setName("reader's message");
        message.setForeground(Form.WARNING);
        message.setSize(WIDTH, 1);
        JScrollPane options = new JScrollPane(new Options(readerMessage));
        options.setPreferredSize(new Dimension(WIDTH / 2, 0));
        JPanel content = new JPanel(new BorderLayout(12, 12));
        content.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
        content.add(message, BorderLayout.NORTH);
        content.add(new JScrollPane(new FilePreview(file)), BorderLayout.CENTER);
        content.add(options, BorderLayout.EAST);
        content.add(buttons(), BorderLayout.SOUTH);
        dialog.setContentPane(content);
        dialog.setSize(WIDTH, HEIGHT);
        dialog.setLocationRelativeTo(null);
        dialog.setFocusTraversalPolicy(new LayoutFocusTraversalPolicy() {
            @Override
            public Component getInitialComponent(Window window) {
                return getComponentAfter(window, message);
            }
        });
    }

    /** Reads with the options as they are, and asks for others if a file that exists is refused. */
    public static LoadedModel readOrAsk(Component owner, Parameters parameters, Function<Parameters, LoadedModel> reader) {
        try {
            return reader.apply(parameters);
        } catch (BadInputException fault) {
            if (parameters.get(FileKeys.FILE).filter(Files::isRegularFile).isEmpty()) {
                throw fault;
            }
            return ask(owner, parameters, "Refused: " + fault.getMessage(), reader)
                    .orElseThrow(CancellationException::new);
        }
    }

    /** Stays open until the reader takes the file, and returns nothing if the user gives up. */
    public static Optional<LoadedModel> ask(
            @Nullable Component owner, Parameters parameters, String readerMessage, Function<Parameters, LoadedModel> reader) {
        ReadingDialog asking = new ReadingDialog(owner, parameters, readerMessage, reader);
        asking.dialog.setVisible(true);
        return Optional.ofNullable(asking.read);
    }

    /** Tells whether what the reader said points to one of its options. */
    public static boolean namesAnOption(String readerMessage) {
        return OPTIONS.stream().anyMatch(key -> names(readerMessage, key));
    }

    private static boolean names(String readerMessage, Key<?> key) {
        return Pattern.compile(Pattern.quote(key.name()) + "\\b").matcher(readerMessage).find();
    }

    private JPanel buttons() {
        JButton again = new JButton("Read");
        again.addActionListener(event -> read());
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dialog.dispose());
        dialog.getRootPane().setDefaultButton(again);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
        buttons.add(again);
        buttons.add(cancel);
        return buttons;
    }

    private void read() {
        FailedAction.of(() -> read = reader.apply(draft()))
                .map(FailedAction::message)
                .ifPresentOrElse(message::setText, dialog::dispose);
    }

    private Parameters draft() {
        Parameters draft = parameters;
        for (Map.Entry<Key<?>, String> option : typed.entrySet()) {
            draft = draft.withAssignment(option.getKey() + "=" + option.getValue());
        }
        return draft;
    }

    /** The options that the reader named come first, and then those about signs, which are needed most. */
    private final class Options extends KeyForm {
            Options(String readerMessage) {
            OPTIONS.stream()
                    .sorted(Comparator.comparing((Key<?> key) -> !names(readerMessage, key))
                            .thenComparing(key -> !key.name().matches("(?i).*sign.*"))
                            .thenComparing(key -> !key.name().endsWith("Column")))
                    .forEach(key -> addKey(key, "network.", describe(key)));
            updateInspector();
        }

        /** A list or a check box shows what it takes, and a text field does not. */
        private static String describe(Key<?> key) {
            boolean inField = key.type().optional() || key.equals(FileKeys.SIGNS);
            return key.description() + (inField ? " Give " + key.allowed() + "." : "");
        }

        @Override
        String text(Key<?> key) {
            return typed.getOrDefault(key, parameters.text(key));
        }

        @Override
        void set(Key<?> key, String text) {
            typed.put(key, text);
            parameters.withAssignment(key + "=" + text);
        }

        @Override
        boolean shows(Key<?> key) {
            return true;
        }

        @Override
        boolean changesWait() {
            return false;
        }
    }
}
