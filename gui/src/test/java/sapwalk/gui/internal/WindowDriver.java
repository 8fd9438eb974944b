package sapwalk.gui.internal;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import sapwalk.gui.internal.display.NetworkDisplay;
import sapwalk.gui.internal.swing.Widgets;
import sim.portrayal.LocationWrapper;

/**
 * Works the real windows through their widgets. It needs no window manager and no keyboard focus, and it waits for
 * conditions rather than for a time, so a slow machine only makes it slow.
 */
final class WindowDriver {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private WindowDriver() {}

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    static void act(Runnable action) {
        ask(() -> {
            action.run();
            return true;
        });
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!ask(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("gave up waiting for " + what);
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** Returns the components in the open windows, those of the newest window first. For Swing's thread. */
    static <T> Stream<T> all(Class<T> type) {
        List<Window> windows = Arrays.asList(Window.getWindows());
        Collections.reverse(windows);
        return windows.stream().filter(Window::isVisible).flatMap(window -> Widgets.all(window, type));
    }

    /** Returns a component's text as it is now. For Swing's thread. */
    static String shown(String name) {
        return all(JTextComponent.class)
                .filter(each -> name.equals(each.getName()))
                .map(JTextComponent::getText)
                .findFirst()
                .orElse("");
    }

    /** Waits for a component to be in an open window. */
    static <T> T find(Class<T> type, Predicate<T> wanted) {
        Supplier<Optional<T>> search = () -> all(type).filter(wanted).findFirst();
        await("a " + type.getSimpleName(), () -> search.get().isPresent());
        return ask(search).orElseThrow();
    }

    /** Clicks the button or menu item with this text or tool tip, and returns once it is done or has opened a dialog. */
    static void click(String text) {
        if (!text.equals("Cancel")) {
            awaitWork();
        }
        AbstractButton button =
                find(AbstractButton.class, each -> text.equals(each.getText()) || text.equals(each.getToolTipText()));
        SwingUtilities.invokeLater(() -> button.doClick(0));
        act(() -> {});
    }

    /** Types and enters, and returns once that is done or has opened a dialog. */
    static void type(String name, String text) {
        awaitWork();
        JTextField field = find(JTextField.class, each -> name.equals(each.getName()));
        SwingUtilities.invokeLater(() -> {
            field.setText(text);
            field.postActionEvent();
        });
        act(() -> {});
    }

    /** Waits until no work is under way, which a slow machine may show for any edit. */
    static void awaitWork() {
        await("the work", () -> all(JProgressBar.class).findAny().isEmpty());
    }

    static String read(String name) {
        awaitWork();
        return ask(find(JTextComponent.class, each -> name.equals(each.getName()))::getText);
    }

    static void choose(String menuItem, Path file) {
        click(menuItem);
        JFileChooser chooser = find(JFileChooser.class, any -> true);
        act(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    /** Closes a message, and returns its text. */
    static String dismissMessage() {
        JOptionPane pane = find(JOptionPane.class, each -> each.getMessage() instanceof JTextComponent);
        String text = ask(((JTextComponent) pane.getMessage())::getText);
        click("OK");
        return text;
    }

    /** Looks over the display for the node or user with this title, and double-clicks it. */
    static void doubleClick(NetworkDisplay display, String title) {
        act(() -> {
            Component canvas = display.insideDisplay;
            Point place = IntStream.range(0, canvas.getWidth() * canvas.getHeight() / 36)
                    .mapToObj(i -> new Point(6 * i % canvas.getWidth(), 6 * (6 * i / canvas.getWidth())))
                    .filter(point -> titlesAt(display, point).equals(List.of(title)))
                    .findFirst()
                    .orElseThrow();
            canvas.dispatchEvent(new MouseEvent(
                    canvas, MouseEvent.MOUSE_CLICKED, 0, 0, place.x, place.y, 2, false, MouseEvent.BUTTON1));
        });
    }

    private static List<String> titlesAt(NetworkDisplay display, Point point) {
        return Arrays.stream(display.objectsHitBy(point))
                .flatMap(hits -> Arrays.stream(hits.toArray()))
                .map(LocationWrapper.class::cast)
                .map(hit -> hit.getFieldPortrayal().getName(hit))
                .toList();
    }
}
