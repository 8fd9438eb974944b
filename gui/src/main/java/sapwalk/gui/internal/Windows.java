package sapwalk.gui.internal;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.charts.Charts;
import sapwalk.gui.internal.display.NetworkDisplay;
import sim.display.Console;

/** The display and the charts, tiled with the console so that none covers another. */
final class Windows {
    private static final int WIDEST = 1920;
    private static final int HIGHEST = 1200;
    private static final int CONSOLE_WIDTH = 460;
    private static final double SHARE_OF_CHARTS = 0.26;

    private final Console console;
    private final NetworkDisplay display;
    private final Charts charts;
    private final List<JFrame> frames = new ArrayList<>();

    Windows(SapModelWithUI simulation, Console console) {
        this.console = console;
        display = new NetworkDisplay(simulation, simulation.watch());
        charts = new Charts(simulation.watch());
        JFrame network = display.createFrame();
        network.setTitle("Network");
        frames.add(network);
        frames.addAll(charts.frames());
        frames.forEach(console::registerFrame);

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
        refresh();
    }

    void modelReplaced() {
        console.removeAllInspectors(true);
        refresh();
    }

    void refresh() {
        console.getModelInspector().updateInspector();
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

    void close() {
        charts.close();
        display.close();
        frames.forEach(JFrame::dispose);
        display.optionPane.dispose();
        display.skipFrame.dispose();
    }
}
