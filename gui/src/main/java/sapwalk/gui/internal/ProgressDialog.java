package sapwalk.gui.internal;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Shows the stage, time and memory of some work, and lets the user cancel it. */
final class ProgressDialog extends JDialog {
    private static final int MILLIS_BETWEEN_UPDATES = 200;
    private static final double GIGABYTE = 1 << 30;

    private final JLabel doing = new JLabel();
    private final JLabel cost = new JLabel();
    private final Timer timer;
    private final long start = System.nanoTime();

    ProgressDialog(Runnable cancelling, Supplier<String> stage) {
        super(activeWindow(), "sapwalk is working", ModalityType.APPLICATION_MODAL);
        Runnable giveUp = () -> {
            cancelling.run();
            dispose();
        };
        JProgressBar bar = new JProgressBar();
        bar.setIndeterminate(true);
        bar.setPreferredSize(new Dimension(440, 6));
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> giveUp.run());
        getRootPane()
                .registerKeyboardAction(
                        event -> giveUp.run(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                giveUp.run();
            }
        });
        doing.setName("stage");
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(cost, BorderLayout.CENTER);
        bottom.add(cancel, BorderLayout.EAST);
        JPanel content = new JPanel(new BorderLayout(0, 12));
        content.setBorder(BorderFactory.createEmptyBorder(16, 16, 12, 16));
        content.add(doing, BorderLayout.NORTH);
        content.add(bar, BorderLayout.CENTER);
        content.add(bottom, BorderLayout.SOUTH);
        setContentPane(content);
        report(stage.get());
        setResizable(false);
        pack();
        setLocationRelativeTo(null);
        timer = new Timer(MILLIS_BETWEEN_UPDATES, tick -> report(stage.get()));
        timer.start();
    }

    @Override
    public void dispose() {
        timer.stop();
        super.dispose();
    }

    private void report(String stage) {
        Runtime java = Runtime.getRuntime();
        doing.setText(stage + "…");
        cost.setText(String.format(
                Locale.ROOT,
                "%d s  ·  %.1f of %.1f GB of memory",
                Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                (java.totalMemory() - java.freeMemory()) / GIGABYTE,
                java.maxMemory() / GIGABYTE));
    }

    private static @Nullable Window activeWindow() {
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        return active != null && active.isShowing() ? active : null;
    }
}
