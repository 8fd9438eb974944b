package sapwalk.gui.internal.display;

import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import sapwalk.gui.internal.layout.ShopRanking;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.state.ViewState.Focus;

/** The controls above the picture: which part of the network is shown, and from whose viewpoint. */
final class ViewControls extends Box {
    private static final int LONGEST_NAME = 40;
    private static final int NARROWEST_LIST = 100;
    private static final int NOTCHES = 100;
    private static final double FEWEST_LINKS = ShopRanking.FEWEST_LINKS;

    private static final List<Focus> FOCUSES = List.of(Focus.NETWORK, Focus.USER, Focus.PRODUCT);

    private final ViewState viewState;
    private final JComboBox<String> focus = new JComboBox<>();
    private final JLabel linksLabel = new JLabel("   Links");
    private final JSlider links = new JSlider(0, NOTCHES);
    private final JRadioButton market = new JRadioButton("Whole market");
    private final JRadioButton oneUser = new JRadioButton("Follow user");
    private final SpinnerNumberModel user = new SpinnerNumberModel(0, 0, RunHistory.MAX_WALKS, 1);
    private final JSpinner spinner = new JSpinner(user);

    /** Set while the controls are brought up to date, since they then fire as if the user had changed them. */
    private boolean updating;

    ViewControls(ViewState viewState) {
        super(BoxLayout.LINE_AXIS);
        this.viewState = viewState;
        setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
        focus.setName("focus");
        focus.setToolTipText("Right-click a node or a user to see its neighbourhood");
        focus.setPrototypeDisplayValue("Around a product's name");
        focus.setMaximumSize(focus.getPreferredSize());
        focus.setMinimumSize(new Dimension(NARROWEST_LIST, focus.getPreferredSize().height));
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
        spinner.setMaximumSize(spinner.getPreferredSize());
        links.setName("links");
        links.setToolTipText("How many of the strongest links are drawn");
        links.setPreferredSize(new Dimension(110, links.getPreferredSize().height));
        links.setMaximumSize(links.getPreferredSize());
        links.addChangeListener(event -> ifByUser(this::showLinks));
        List.of(focus, linksLabel, links, createHorizontalGlue(), market, oneUser, spinner)
                .forEach(this::add);
        focus.addActionListener(event -> ifByUser(() -> choose(FOCUSES.get(focus.getSelectedIndex()))));
        market.addActionListener(event -> viewState.showWholeMarket());
        oneUser.addActionListener(event -> viewState.followSomeone());
        user.addChangeListener(
                event -> ifByUser(() -> viewState.follow(user.getNumber().intValue())));
        viewState.onChange(this::update);
    }

    private void ifByUser(Runnable change) {
        if (!updating) {
            change.run();
        }
    }

    private void choose(Focus chosen) {
        if (chosen == Focus.USER && viewState.showsWholeMarket()) {
            viewState.followSomeone();
        }
        viewState.focusOn(chosen);
    }

    /** Each notch multiplies the links by the same factor. The layout starts anew, so it waits for the slider to rest. */
    private void showLinks() {
        if (!links.getValueIsAdjusting()) {
            viewState.showLinks((int) Math.round(FEWEST_LINKS * Math.exp(links.getValue() * logOfNotch())));
        }
    }

    private double logOfNotch() {
        return Math.log(viewState.history().prepared().ranking().links() / FEWEST_LINKS) / NOTCHES;
    }

    private void update() {
        updating = true;
        boolean ranked = viewState.history().prepared().ranking().links() > 0;
        List.of(linksLabel, links).forEach(control -> control.setVisible(ranked));
        links.setValue(ranked ? (int) Math.round(Math.log(viewState.linksShown() / FEWEST_LINKS) / logOfNotch()) : 0);
        focus.removeAllItems();
        focus.addItem("Whole network");
        focus.addItem(viewState.isMarket() ? "Around a user" : "Around the walker");
        viewState
                .product()
                .ifPresent(node -> focus.addItem(
                        "Around " + Phrases.shorten(viewState.model().network().label(node), LONGEST_NAME)));
        focus.setSelectedIndex(FOCUSES.indexOf(viewState.focus()));
        List.of(market, oneUser, spinner).forEach(control -> control.setVisible(viewState.isMarket()));
        market.setSelected(viewState.showsWholeMarket());
        oneUser.setSelected(!viewState.showsWholeMarket());
        user.setValue(viewState.user());
        user.setMaximum(viewState.lastUser());
        updating = false;
    }
}
