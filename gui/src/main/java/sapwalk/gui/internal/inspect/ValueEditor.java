package sapwalk.gui.internal.inspect;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.event.ChangeListener;
import sapwalk.params.Key;
import sapwalk.params.internal.ValueType;

/**
 * The widget for one value, which goes in and out as the text of a parameter file.
 *
 * @param show puts a value into the widget
 */
record ValueEditor(JComponent widget, Consumer<String> show) {

    private static final int NOTCHES = 100;

    /** Chooses the widget by the values that the key takes. */
    static ValueEditor of(Key<?> key, Consumer<String> submit) {
        ValueType type = key.type();
        String name = key.name();
        if (type.kind() == ValueType.Kind.FILE) {
            return file(name, submit);
        }
        if (type.optional()) {
            // Only a text field can be left empty.
            return field(name, submit);
        }
        return switch (type.kind()) {
            case FLAG -> checkBox(name, submit);
            case CHOICE -> choice(name, type.choices(), submit);
            case NUMBER ->
                type.isBounded()
                        ? slider(name, BigDecimal.valueOf(type.min()), BigDecimal.valueOf(type.max()), submit)
                        : field(name, submit);
            default -> field(name, submit);
        };
    }

    /** A text field that submits on Enter or when it is left. Empty text stands for null. */
    static ValueEditor field(String name, Consumer<String> submit) {
        EditedField field = new EditedField(submit);
        field.setName(name);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "not set");
        return new ValueEditor(field, field::reset);
    }

    private static ValueEditor checkBox(String name, Consumer<String> submit) {
        JCheckBox box = new JCheckBox(" ");
        box.setName(name);
        box.addActionListener(event -> submit.accept(String.valueOf(box.isSelected())));
        return new ValueEditor(box, value -> box.setSelected(Boolean.parseBoolean(value)));
    }

    private static ValueEditor choice(String name, List<String> choices, Consumer<String> submit) {
        JComboBox<String> box = new JComboBox<>();
        box.setName(name);
        choices.forEach(box::addItem);
        ActionListener chosen = event -> submit.accept(String.valueOf(box.getSelectedItem()));
        return new ValueEditor(box, value -> {
            box.removeActionListener(chosen);
            box.setSelectedItem(value);
            box.addActionListener(chosen);
        });
    }

    private static ValueEditor slider(String name, BigDecimal least, BigDecimal most, Consumer<String> submit) {
        ValueEditor field = field(name, submit);
        BigDecimal notch = most.subtract(least).divide(BigDecimal.valueOf(NOTCHES), MathContext.DECIMAL64);
        JSlider slider = new JSlider(0, NOTCHES);
        slider.setPreferredSize(new Dimension(60, slider.getPreferredSize().height));
        ChangeListener moved = event -> {
            String value = least.add(notch.multiply(BigDecimal.valueOf(slider.getValue())))
                    .stripTrailingZeros()
                    .toPlainString();
            field.show.accept(value);
            if (!slider.getValueIsAdjusting()) {
                submit.accept(value);
            }
        };
        return new ValueEditor(pair(field.widget, BorderLayout.WEST, slider), value -> {
            field.show.accept(value);
            slider.removeChangeListener(moved);
            slider.setValue((int) Math.round((Double.parseDouble(value) - least.doubleValue()) / notch.doubleValue()));
            slider.addChangeListener(moved);
        });
    }

    private static ValueEditor file(String name, Consumer<String> submit) {
        ValueEditor field = field(name, submit);
        JButton browse = new JButton("Choose…");
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(".");
            if (chooser.showOpenDialog(browse) == JFileChooser.APPROVE_OPTION) {
                submit.accept(chooser.getSelectedFile().getAbsolutePath());
            }
        });
        return new ValueEditor(pair(browse, BorderLayout.EAST, field.widget), field.show);
    }

    /** Puts two widgets side by side, on the baseline of the widget that keeps its width. */
    static JPanel pair(JComponent fixed, String side, JComponent stretched) {
        JPanel pair = new JPanel(new BorderLayout(6, 0)) {
            @Override
            public int getBaseline(int width, int height) {
                return fixed.getBaseline(width, height);
            }
        };
        pair.add(fixed, side);
        pair.add(stretched, BorderLayout.CENTER);
        return pair;
    }

    private static final class EditedField extends JTextField {
        private String shown = "";

        EditedField(Consumer<String> submit) {
            super(5);
            addActionListener(event -> {
                submitEdit(submit);
                // A field with a listener keeps Enter from its dialog's button.
                Optional.ofNullable(getRootPane())
                        .map(JRootPane::getDefaultButton)
                        .ifPresent(JButton::doClick);
            });
            addFocusListener(new FocusAdapter() {
                @Override
                public void focusLost(FocusEvent event) {
                    submitEdit(submit);
                }
            });
        }

        /** Leaves alone what is being typed, unless the value behind it has changed. */
        void reset(String text) {
            if (!text.equals(shown)) {
                shown = text;
                setText(text);
                setCaretPosition(0);
            }
        }

        private void submitEdit(Consumer<String> submit) {
            if (!getText().equals(shown)) {
                shown = getText();
                submit.accept(shown);
            }
        }
    }
}
