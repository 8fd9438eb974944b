package sapwalk.gui.internal;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.state.InputFile;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.swing.Widgets;
import sim.display.Console;

/** MASON's console, with a Step button and sapwalk's files. */
public final class SapwalkConsole extends Console {
    static final String REPEAT = "repeat";

    private static final int MILLIS_PER_STEP = 800;
    private static final int MILLIS_PER_STEP_IN_A_CROWD = 200;
    private static final int FEW_NODES = 100;

    private final SapModelWithUI simulation;
    private final FileMenu files;

    SapwalkConsole(SapModelWithUI simulation) {
        super(simulation);
        this.simulation = simulation;
        replaceSeedByRun();
        files = new FileMenu(this, simulation);
        extendButtons();
        showTab(Windows.MODEL);
        if (getPlaySleep() == 0) {
            setPlaySleep(usualDelay());
        }
    }

    /** Shows the file that the console was started with. A checkpoint's run waits, paused. */
    void startedWith(InputFile source) {
        switchTo(simulation.nextRun().loaded(), simulation.nextRun().run());
        files.opened(source);
    }

    /** Ends the run under way, and switches to the model that was opened. */
    void switchTo(LoadedModel opened, long run) {
        boolean usualSpeed = getPlaySleep() == usualDelay();
        stopWithoutRepeat();
        simulation.switchTo(opened, run);
        if (opened.history().model().isRunning()) {
            pressPause();
        } else {
            // MASON's clock would go on showing the run before.
            SwingUtilities.invokeLater(
                    () -> Widgets.all(buttons(), JLabel.class).forEach(clock -> clock.setText("")));
        }
        if (usualSpeed) {
            setPlaySleep(usualDelay());
        }
    }

    void showTab(String title) {
        getTabPane().setSelectedIndex(getTabPane().indexOfTab(title));
    }

    /** Does something during which the model must not change, although dialogs let Swing's events through. */
    void whilePaused(Runnable action) {
        boolean repeats = getShouldRepeat();
        setShouldRepeat(false);
        // Queued events go first: a run that has just ended may have queued its stop, or the next run's start.
        SwingUtilities.invokeLater(() -> {
            boolean played = getPlayState() == PS_PLAYING;
            if (played) {
                pressPause();
            }
            SwingUtilities.invokeLater(() -> {
                action.run();
                setShouldRepeat(repeats);
                if (played && getPlayState() == PS_PAUSED) {
                    pressPause();
                }
            });
        });
    }

    /** Takes one step from any state. In MASON that is Pause and then Play. */
    void pressStep() {
        if (getPlayState() == PS_PLAYING) {
            pressPause();
        }
        if (!simulation.viewState().model().isRunning()) {
            stopWithoutRepeat();
            pressPause();
        }
        pressPlay();
    }

    @Override
    public void doOpen() {
        files.open();
    }

    @Override
    public void doSave() {
        files.saveCheckpoint(false);
    }

    @Override
    public void doSaveAs() {
        files.saveCheckpoint(true);
    }

    @Override
    public void doClose() {
        setShouldRepeat(false);
        super.doClose();
    }

    private int usualDelay() {
        ViewState viewState = simulation.viewState();
        boolean crowd = viewState.isMarket() || viewState.model().network().nodes() > FEW_NODES;
        return crowd ? MILLIS_PER_STEP_IN_A_CROWD : MILLIS_PER_STEP;
    }

    /** Stops without the restart that "Repeat Play on Stop" would bring. */
    private void stopWithoutRepeat() {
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

    private Box buttons() {
        return (Box) ((BorderLayout) getContentPane().getLayout()).getLayoutComponent(BorderLayout.SOUTH);
    }

    private void extendButtons() {
        Box buttons = buttons();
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
