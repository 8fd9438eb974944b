package sapwalk.gui.internal.display;

import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.util.List;
import javax.swing.JComboBox;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.state.ViewState.Focus;

/** Chooses between the whole network and a neighbourhood. */
final class FocusBox extends JComboBox<String> {
    private static final int LONGEST_NAME = 40;
    private static final int NARROWEST = 100;
    private static final List<Focus> ITEMS = List.of(Focus.NETWORK, Focus.USER, Focus.PRODUCT);

    FocusBox(ViewState viewState) {
        setName("focus");
        setToolTipText("Right-click a node or a user to see its neighbourhood");
        setPrototypeDisplayValue("Around a product's name");
        setMaximumSize(getPreferredSize());
        setMinimumSize(new Dimension(NARROWEST, getPreferredSize().height));
        ActionListener chosen = event -> choose(viewState, ITEMS.get(getSelectedIndex()));
        viewState.onChange(() -> {
            removeActionListener(chosen);
            reflect(viewState);
            addActionListener(chosen);
        });
    }

    private static void choose(ViewState viewState, Focus focus) {
        if (focus == Focus.USER && viewState.showsWholeMarket()) {
            viewState.followSomeone();
        }
        viewState.focusOn(focus);
    }

    private void reflect(ViewState viewState) {
        removeAllItems();
        addItem("Whole network");
        addItem(viewState.isMarket() ? "Around a user" : "Around the walker");
        viewState
                .product()
                .ifPresent(node -> addItem(
                        "Around " + Phrases.shorten(viewState.model().network().label(node), LONGEST_NAME)));
        setSelectedIndex(ITEMS.indexOf(viewState.focus()));
    }
}
