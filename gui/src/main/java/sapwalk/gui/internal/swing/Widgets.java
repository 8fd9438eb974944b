package sapwalk.gui.internal.swing;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JMenu;

/** Finds the components of MASON's console, which keeps them private. */
public final class Widgets {
    private Widgets() {}

    public static <T> Optional<T> find(Component root, Class<T> type, Predicate<T> wanted) {
        return all(root, type).filter(wanted).findFirst();
    }

    /** Returns every component of a type in or below the root, menus' items included. */
    public static <T> Stream<T> all(Component root, Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast);
    }

    /** Returns the component that follows a label in MASON's lists: the one that it describes. */
    public static Component after(JLabel label) {
        Container list = label.getParent();
        return list.getComponent(list.getComponentZOrder(label) + 1);
    }

    private static Stream<Component> tree(Component root) {
        Component[] children = {};
        if (root instanceof JMenu menu) {
            children = menu.getMenuComponents();
        } else if (root instanceof Container container) {
            children = container.getComponents();
        }
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Widgets::tree));
    }
}
