package sapwalk.gui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.inspect.ReadingDialog;
import sapwalk.gui.internal.state.InputFile;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.gui.internal.state.ModelLoader;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;

/** What the console's File menu does: it opens networks, scenarios and checkpoints, and saves the last two. */
final class FileMenu {
    private static final FileNameExtensionFilter CHECKPOINTS = new FileNameExtensionFilter("Checkpoints", "checkpoint");
    private static final FileNameExtensionFilter SCENARIOS =
            new FileNameExtensionFilter("Scenarios", "yaml", "yml", "json");

    private final SapwalkConsole console;
    private final SapModelWithUI simulation;
    private final ModelLoader loader;
    private final Dialogs dialogs;
    private @Nullable Path checkpointFile;

    /** Refits MASON's menu, whose first items are New Simulation, Open, Save and Save As. */
    FileMenu(SapwalkConsole console, SapModelWithUI simulation) {
        this.console = console;
        this.simulation = simulation;
        loader = simulation.nextRun().loader();
        dialogs = new Dialogs(console);
        JMenu menu = console.getJMenuBar().getMenu(0);
        menu.remove(0);
        menu.getItem(0).setText("Open…");
        menu.getItem(0).setAccelerator(shortcut(KeyEvent.VK_O));
        menu.getItem(1).setText("Save Checkpoint");
        menu.getItem(2).setText("Save Checkpoint As…");
        menu.insertSeparator(3);
        JMenuItem save = new JMenuItem("Save Scenario…");
        save.addActionListener(event -> saveScenario());
        menu.insert(save, 1);
        menu.insertSeparator(1);
    }

    static KeyStroke shortcut(int key) {
        return KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
    }

    void open() {
        dialogs.askToOpen("Open a Network, Scenario, Checkpoint or Result Folder")
                .ifPresent(path -> dialogs.attempt("Open", () -> {
                    InputFile source = InputFile.of(path);
                    LoadedModel read = read(source);
                    console.switchTo(read, read.history().model().run());
                    opened(source);
                }));
    }

    /** Shows the name of a file that was opened, and the tab that suits it. */
    void opened(InputFile source) {
        checkpointFile = source.kind() == InputFile.Kind.CHECKPOINT ? source.file() : null;
        dialogs.lookBeside(source.file());
        console.setTitle(source.name() + " – " + SapModelWithUI.getName());
        boolean doubtful = !simulation.nextRun().loaded().warnings().isEmpty();
        console.showTab(doubtful || source.kind() == InputFile.Kind.NETWORK ? Windows.NOTES : Windows.MODEL);
    }

    void saveCheckpoint(boolean elsewhere) {
        console.whilePaused(() -> dialogs.attempt("Save Checkpoint", () -> {
            simulation.requireSavable();
            Optional.ofNullable(elsewhere ? null : checkpointFile)
                    .or(() -> dialogs.askToSave("Save Checkpoint", CHECKPOINTS))
                    .ifPresent(file -> {
                        save(file, out -> simulation.viewState().model().writeToCheckpoint(interruptible(out)));
                        checkpointFile = file;
                    });
        }));
    }

    /** Writing through a channel ends when the thread is interrupted. */
    private static OutputStream interruptible(OutputStream out) {
        return Channels.newOutputStream(Channels.newChannel(out));
    }

    private LoadedModel read(InputFile source) {
        return switch (source.kind()) {
            case CHECKPOINT -> loader.readCheckpoint(source.file());
            case SCENARIO -> source.explain(loader.make(Parameters.read(source.file(), loader.extensions()), 0));
            case NETWORK ->
                ReadingDialog.readOrAsk(
                        console,
                        Parameters.defaults()
                                .withExtensions(loader.extensions())
                                .with(FileKeys.FILE.name(), source.file()),
                        parameters -> loader.make(parameters, 0));
        };
    }

    private void saveScenario() {
        dialogs.askToSave("Save Scenario", SCENARIOS)
                .ifPresent(file -> dialogs.attempt("Save Scenario", () -> {
                    String yaml = simulation
                            .nextRun()
                            .parameters()
                            .toYaml(file.toAbsolutePath().resolveSibling(""));
                    save(file, out -> out.write(yaml.getBytes(UTF_8)));
                }));
    }

    private void save(Path file, AtomicFiles.Content content) {
        try {
            loader.tasks().run(stages -> {
                stages.accept("Writing " + file.getFileName());
                AtomicFiles.write(file, content);
                return file;
            });
        } catch (UncheckedIOException failure) {
            String reason = FileErrors.reason(requireNonNull(failure.getCause()));
            throw new BadInputException("cannot write to " + file + ": " + reason + ". Choose another place.", failure);
        }
    }
}
