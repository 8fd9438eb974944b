package sapwalk.gui.internal.display;

import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.util.List;
import javax.swing.JComboBox;
import sapwalk.gui.internal.story.Watch;
import sapwalk.gui.internal.story.Watch.Focus;
import sapwalk.gui.internal.story.Words;

/** Chooses between the whole network and a neighbourhood. */
final class FocusBox extends JComboBox<String> {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_NAME = 40;
    private static final int NARROWEST = 100;
    private static final List<Focus> ITEMS = List.of(Focus.NETWORK, Focus.USER, Focus.PRODUCT);

    FocusBox(Watch watch) {
        setName("focus");
        setToolTipText("Right-click a node or a user to see its neighbourhood");
        setPrototypeDisplayValue("Around a product's name");
        setMaximumSize(getPreferredSize());
        setMinimumSize(new Dimension(NARROWEST, getPreferredSize().height));
        ActionListener chosen = event -> choose(watch, ITEMS.get(getSelectedIndex()));
        watch.onChange(() -> {
            removeActionListener(chosen);
            reflect(watch);
            addActionListener(chosen);
        });
    }

    private static void choose(Watch watch, Focus focus) {
        if (focus == Focus.USER && watch.showsWholeMarket()) {
            watch.followSomeone();
        }
        watch.focusOn(focus);
    }

    private void reflect(Watch watch) {
        removeAllItems();
        addItem("Whole network");
        addItem(watch.isMarket() ? "Around a user" : "Around the walker");
        watch.product()
                .ifPresent(node -> addItem(
                        "Around " + Words.shorten(watch.model().network().label(node), LONGEST_NAME)));
        setSelectedIndex(ITEMS.indexOf(watch.focus()));
    }
}
