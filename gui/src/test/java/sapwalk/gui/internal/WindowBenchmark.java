package sapwalk.gui.internal;

import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import sapwalk.gui.internal.display.NetworkDisplay;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;

/**
 * Times the console from the start of the JVM, and counts the frames that it draws while it plays run after run with
 * no delay. It takes the arguments of {@code sapwalk gui}; docs/console.md gives the command.
 */
public final class WindowBenchmark {
    private static final int SECONDS_OF_PLAY = 15;

    private WindowBenchmark() {}

    public static void main(String[] args) throws InterruptedException {
        Main.main(args);
        SapwalkConsole console = WindowDriver.find(SapwalkConsole.class, any -> true);
        NetworkDisplay display = WindowDriver.find(NetworkDisplay.class, any -> true);
        AtomicInteger frames = new AtomicInteger();
        WindowDriver.act(() -> {
            display.attach(counter(frames), "Frame counter");
            display.repaint();
        });
        WindowDriver.await("the first frame", () -> frames.get() > 0);
        report("windows drawn after", uptime(), "s");
        ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .ifPresent(used -> report("processor time by then", used.toMillis() / 1000.0, "s"));

        long longestWait = 0;
        for (boolean settled = false; !settled; Thread.sleep(20)) {
            long asked = System.nanoTime();
            settled = WindowDriver.ask(display.scene()::isSettled);
            longestWait = Math.max(longestWait, System.nanoTime() - asked);
        }
        report("layout settled after", uptime(), "s");
        report("longest wait for the window meanwhile", longestWait / 1e9, "s");

        WindowDriver.act(() -> {
            console.setPlaySleep(0);
            console.setShouldRepeat(true);
            console.pressPlay();
            frames.set(0);
        });
        double start = uptime();
        Thread.sleep(SECONDS_OF_PLAY * 1000L);
        report("playing at", frames.get() / (uptime() - start), "frames/s");
        WindowDriver.act(console::doClose);
    }

    /** A top layer that counts a frame once the screen has drawn the layers below. */
    private static FieldPortrayal2D counter(AtomicInteger frames) {
        return new FieldPortrayal2D() {
            @Override
            public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
                Toolkit.getDefaultToolkit().sync();
                frames.incrementAndGet();
            }
        };
    }

    private static double uptime() {
        return ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
    }

    private static void report(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-40s %6.2f %s%n", what, value, unit);
    }
}
