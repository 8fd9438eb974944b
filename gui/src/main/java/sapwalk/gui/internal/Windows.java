package sapwalk.gui.internal;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.charts.Charts;
import sapwalk.gui.internal.display.NetworkDisplay;
import sapwalk.gui.internal.inspect.NotesPanel;
import sapwalk.gui.internal.inspect.RunInspector;
import sapwalk.gui.internal.swing.Widgets;
import sim.display.Console;

/** The display and the charts, tiled with the console so that none covers another. */
final class Windows {
    static final String MODEL = "Model";
    static final String NOTES = "Notes";

    private static final int WIDEST = 1920;
    private static final int HIGHEST = 1200;
    private static final int CONSOLE_WIDTH = 460;
    private static final double SHARE_OF_CHARTS = 0.26;

    private final SapModelWithUI simulation;
    private final Console console;
    private final NetworkDisplay display;
    private final Charts charts;
    private final RunInspector run;
    private final NotesPanel notes;
    private final List<JFrame> frames = new ArrayList<>();

    Windows(SapModelWithUI simulation, Console console) {
        this.simulation = simulation;
        this.console = console;
        display = new NetworkDisplay(simulation, simulation.viewState());
        charts = new Charts(simulation.viewState());
        JFrame network = display.createFrame();
        network.setTitle("Network");
        frames.add(network);
        frames.addAll(charts.frames());
        frames.forEach(console::registerFrame);
        run = new RunInspector(simulation, simulation.viewState());
        addTab("Run", run);
        notes = new NotesPanel(simulation.nextRun(), simulation::showNextRunIfStopped);
        addTab(NOTES, notes);
        console.getTabPane().putClientProperty(FlatClientProperties.TABBED_PANE_TAB_INSETS, new Insets(4, 6, 4, 6));
        for (JFrame frame : List.of(console, network, charts.overview())) {
            bind(frame, KeyEvent.VK_F, display::focusOnSearch);
        }
        Stream.of(network, charts.overview()).forEach(frame -> bind(frame, KeyEvent.VK_O, console::doOpen));
        refresh();

        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        int width = Math.min(screen.width, WIDEST);
        int height = Math.min(screen.height, HIGHEST);
        int left = Math.max(width / 2, width - CONSOLE_WIDTH);
        int upper = (int) (height * (1 - SHARE_OF_CHARTS));
        network.setBounds(screen.x, screen.y, left, upper);
        console.setBounds(screen.x + left, screen.y, width - left, upper);
        charts.overview().setBounds(screen.x, screen.y + upper, width, height - upper);
        charts.overview().setVisible(true);
        network.setVisible(true);
    }

    void runStarted() {
        display.reset();
        simulation.scheduleRepeatingImmediatelyAfter(run.getUpdateSteppable());
        inspectAgain();
        refresh();
    }

    void modelReplaced() {
        charts.wake();
        console.removeAllInspectors(true);
        inspectAgain();
    }

    void refresh() {
        console.getModelInspector().updateInspector();
        run.updateInspector();
        notes.updateInspector();
        console.getTabPane()
                .setForegroundAt(
                        console.getTabPane().indexOfTab(NOTES), notes.alarm().orElse(null));
        display.repaint();
    }

    /** Shows a message, from any thread. */
    void reportLater(String message) {
        SwingUtilities.invokeLater(() -> {
            // A run that fails would fail again at each repeat.
            Widgets.find(
                            console,
                            JCheckBox.class,
                            box -> SapwalkConsole.REPEAT.equals(box.getName()) && box.isSelected())
                    .ifPresent(JCheckBox::doClick);
            Dialogs.report(console, "The run failed", message);
        });
    }

    /** MASON drops all inspectors at a start, which would leave whoever reads one with an empty tab. */
    private void inspectAgain() {
        if (console.getTabPane().getSelectedIndex() == console.getTabPane().indexOfTab("Inspectors")) {
            display.inspectFocus();
        }
    }

    private void addTab(String title, JComponent content) {
        JScrollPane scroller = new JScrollPane(content);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        console.getTabPane().addTab(title, scroller);
    }

    private static void bind(JFrame frame, int key, Runnable action) {
        frame.getRootPane()
                .registerKeyboardAction(
                        event -> action.run(), FileMenu.shortcut(key), JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    void close() {
        charts.close();
        display.close();
        frames.forEach(JFrame::dispose);
        display.optionPane.dispose();
        display.skipFrame.dispose();
    }
}
