package sapwalk.gui.internal.display;

import java.awt.FlowLayout;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.ViewState;

/** Chooses between the whole market and one user's view. Hidden where there is only one user. */
final class ViewpointBar extends JPanel {
    private final JRadioButton market = new JRadioButton("Whole market");
    private final JRadioButton oneUser = new JRadioButton("Follow user");
    private final SpinnerNumberModel user = new SpinnerNumberModel(0, 0, RunHistory.MAX_WALKS, 1);

    ViewpointBar(ViewState viewState) {
        super(new FlowLayout(FlowLayout.TRAILING, 6, 2));
        ButtonGroup group = new ButtonGroup();
        group.add(market);
        group.add(oneUser);
        add(market);
        add(oneUser);
        JSpinner spinner = new JSpinner(user);
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
        add(spinner);
        market.addActionListener(event -> viewState.showWholeMarket());
        oneUser.addActionListener(event -> viewState.followSomeone());
        user.addChangeListener(event -> {
            if (user.getNumber().intValue() != viewState.user()) {
                viewState.follow(user.getNumber().intValue());
            }
        });
        setMaximumSize(getPreferredSize());
        viewState.onChange(() -> reflect(viewState));
    }

    private void reflect(ViewState viewState) {
        setVisible(viewState.isMarket());
        (viewState.showsWholeMarket() ? market : oneUser).setSelected(true);
        user.setValue(viewState.user());
        user.setMaximum(viewState.lastUser());
    }
}
