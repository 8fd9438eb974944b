package sapwalk.gui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sim.display.Console;

/** MASON's console, with a Step button, parameter files, and checkpoints that are checked and whose faults show. */
public final class SapwalkConsole extends Console {
    static final String REPEAT = "repeat";

    private static final long serialVersionUID = 1;
    private static final int MILLIS_PER_STEP = 800;
    private static final int MILLIS_PER_STEP_IN_A_CROWD = 200;
    private static final int FEW_NODES = 100;
    private static final FileNameExtensionFilter CHECKPOINTS = new FileNameExtensionFilter("Checkpoints", "checkpoint");
    private static final FileNameExtensionFilter PARAMETERS =
            new FileNameExtensionFilter("Parameter files", "yaml", "yml", "json");

    private final SapModelWithUI simulation;
    private final Dialogs dialogs = new Dialogs(this);
    private @Nullable Path checkpointFile;

    SapwalkConsole(SapModelWithUI simulation) {
        super(simulation);
        this.simulation = simulation;
        replaceSeedByRun();
        extendFileMenu();
        extendButtons();
        getTabPane().setSelectedIndex(getTabPane().indexOfTab("Model"));
        if (getPlaySleep() == 0) {
            Watch watch = simulation.watch();
            boolean crowd = watch.isMarket() || watch.model().network().nodes() > FEW_NODES;
            setPlaySleep(crowd ? MILLIS_PER_STEP_IN_A_CROWD : MILLIS_PER_STEP);
        }
    }

    /** Takes one step from any state. In MASON that is Pause and then Play. */
    void pressStep() {
        if (getPlayState() == PS_PLAYING) {
            pressPause();
        }
        if (!simulation.watch().model().isRunning()) {
            stopForGood();
            pressPause();
        }
        pressPlay();
    }

    @Override
    public void doOpen() {
        dialogs.askToOpen("Open Checkpoint", CHECKPOINTS)
                .ifPresent(file -> dialogs.attempt("Open Checkpoint", () -> openCheckpoint(file)));
    }

    @Override
    public void doSave() {
        saveCheckpoint(() -> Optional.ofNullable(checkpointFile).or(this::askWhereToSave));
    }

    @Override
    public void doSaveAs() {
        saveCheckpoint(this::askWhereToSave);
    }

    @Override
    public void doClose() {
        setShouldRepeat(false);
        super.doClose();
    }

    private Optional<Path> askWhereToSave() {
        return dialogs.askToSave("Save Checkpoint", CHECKPOINTS);
    }

    private void saveCheckpoint(Supplier<Optional<Path>> place) {
        dialogs.attempt("Save Checkpoint", () -> {
            byte[] checkpoint = simulation.toCheckpoint();
            place.get().ifPresent(file -> {
                save(file, checkpoint);
                checkpointFile = file;
            });
        });
    }

    private void openCheckpoint(Path file) {
        Story saved = simulation.programme().readCheckpoint(file);
        stopForGood();
        simulation.resume(saved);
        if (saved.model().isRunning()) {
            pressPause();
        }
        checkpointFile = file;
    }

    private void loadParameters(Path file) {
        simulation.programme().load(file);
        stopForGood();
        simulation.programme().selectRun(0);
        simulation.showProgrammeIfStopped();
    }

    private void saveParameters(Path file) {
        save(file, simulation.programme().parameters().toYaml().getBytes(UTF_8));
    }

    private static void save(Path file, byte[] content) {
        try {
            AtomicFiles.write(file, content);
        } catch (UncheckedIOException failure) {
            String reason = FileErrors.reason(requireNonNull(failure.getCause()));
            throw new BadInputException("cannot write to " + file + ": " + reason + ". Choose another place.", failure);
        }
    }

    /** Stops without the restart that "Repeat Play on Stop" would bring. */
    private void stopForGood() {
        boolean repeats = getShouldRepeat();
        setShouldRepeat(false);
        pressStop();
        setShouldRepeat(repeats);
    }

    /** MASON's 32-bit seed has no effect on the model. A run's number takes its place, in the Model tab. */
    private void replaceSeedByRun() {
        label("Random Number Seed").ifPresent(seed -> {
            seed.setVisible(false);
            Widgets.after(seed).setVisible(false);
        });
        label("Increment Seed on Stop").ifPresent(increment -> increment.setText("Go to the Next Run on Stop "));
        label("Repeat Play on Stop").stream()
                .flatMap(repeat -> Widgets.all(Widgets.after(repeat), JCheckBox.class))
                .forEach(box -> box.setName(REPEAT));
    }

    private Optional<JLabel> label(String text) {
        return Widgets.find(
                this, JLabel.class, label -> String.valueOf(label.getText()).startsWith(text));
    }

    private void extendFileMenu() {
        JMenu file = getJMenuBar().getMenu(0);
        file.remove(0);
        file.getItem(0).setText("Open Checkpoint…");
        file.getItem(1).setText("Save Checkpoint");
        file.getItem(2).setText("Save Checkpoint As…");
        file.insertSeparator(3);
        file.insert(item("Load Parameters", title -> dialogs.askToOpen(title, PARAMETERS), this::loadParameters), 0);
        file.insert(item("Save Parameters", title -> dialogs.askToSave(title, PARAMETERS), this::saveParameters), 1);
        file.insertSeparator(2);
    }

    private JMenuItem item(String title, Function<String, Optional<Path>> ask, Consumer<Path> action) {
        JMenuItem item = new JMenuItem(title + "…");
        item.addActionListener(event ->
                ask.apply(title).ifPresent(file -> dialogs.attempt(title, () -> action.accept(file))));
        return item;
    }

    private void extendButtons() {
        Box buttons = (Box) ((BorderLayout) getContentPane().getLayout()).getLayoutComponent(BorderLayout.SOUTH);
        List<String> tips = List.of("Play; while paused, step", "Pause, or go on", "Stop");
        for (int i = 0; i < tips.size(); i++) {
            ((JButton) buttons.getComponent(i)).setToolTipText(tips.get(i));
        }
        JButton step = new JButton("Step");
        step.addActionListener(event -> pressStep());
        buttons.add(step, 0);
        Widgets.find(this, JButton.class, button -> "Detatch".equals(button.getText()))
                .ifPresent(misspelt -> misspelt.setText("Detach"));
        buttons.add(Box.createHorizontalStrut(10), 1 + tips.size());
        buttons.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    }
}
