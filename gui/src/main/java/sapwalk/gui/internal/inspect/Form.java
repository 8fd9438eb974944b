package sapwalk.gui.internal.inspect;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import sim.portrayal.Inspector;

/** An inspector of labelled rows that fits the width of its window and scrolls only down. */
abstract class Form extends Inspector implements Scrollable {
    static final Color HINT = new Color(0x5f6368);
    static final Color NOTE = new Color(0x00568a);
    static final Color WARNING = new Color(0x9c4500);
    static final Color REFUSAL = new Color(0xb3261e);

    private static final int LINE = 20;

    private final JPanel rows = new JPanel(new GridBagLayout());
    private final List<Runnable> updates = new ArrayList<>();
    private int nextRow;

    Form() {
        setLayout(new BorderLayout());
        setBorder(BorderFactory.createEmptyBorder(4, 12, 12, 12));
        add(rows, BorderLayout.NORTH);
    }

    @Override
    public void updateInspector() {
        updates.forEach(Runnable::run);
    }

    final void whenUpdated(Runnable update) {
        updates.add(update);
    }

    final void addRow(JComponent label, JComponent value, int gapAbove) {
        GridBagConstraints cell = nextRow(gapAbove);
        cell.insets.right = 12;
        rows.add(label, cell);
        cell.insets.right = 0;
        cell.weightx = 1;
        rows.add(value, cell);
    }

    final void addWide(JComponent component, int gapAbove) {
        GridBagConstraints cell = nextRow(gapAbove);
        cell.gridwidth = 2;
        cell.weightx = 1;
        rows.add(component, cell);
    }

    final JButton addButton(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        Box left = Box.createHorizontalBox();
        left.add(button);
        addWide(left, 12);
        return button;
    }

    static JLabel boldLabel(String text) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        return label;
    }

    private GridBagConstraints nextRow(int gapAbove) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridy = nextRow++;
        cell.anchor = GridBagConstraints.BASELINE_LEADING;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets.top = gapAbove;
        return cell;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(420, Math.min(600, getPreferredSize().height));
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return LINE;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height - LINE;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
