package sapwalk.gui.internal.display;

import java.awt.FlowLayout;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;

/** Chooses between the whole market and one user's view. Hidden where there is only one user. */
final class ViewpointBar extends JPanel {
    private static final long serialVersionUID = 1;

    private final JRadioButton market = new JRadioButton("Whole market");
    private final JRadioButton oneUser = new JRadioButton("Follow user");
    private final SpinnerNumberModel user = new SpinnerNumberModel(0, 0, Story.MAX_TRIPS, 1);

    ViewpointBar(Watch watch) {
        super(new FlowLayout(FlowLayout.TRAILING, 6, 2));
        ButtonGroup group = new ButtonGroup();
        group.add(market);
        group.add(oneUser);
        add(market);
        add(oneUser);
        JSpinner spinner = new JSpinner(user);
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
        add(spinner);
        market.addActionListener(event -> watch.showWholeMarket());
        oneUser.addActionListener(event -> watch.followSomeone());
        user.addChangeListener(event -> {
            if (user.getNumber().intValue() != watch.user()) {
                watch.follow(user.getNumber().intValue());
            }
        });
        setMaximumSize(getPreferredSize());
        watch.onChange(() -> reflect(watch));
    }

    private void reflect(Watch watch) {
        setVisible(watch.isMarket());
        (watch.showsWholeMarket() ? market : oneUser).setSelected(true);
        user.setValue(watch.user());
        user.setMaximum(watch.lastUser());
    }
}
