package sapwalk.gui.internal.inspect;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.event.ActionListener;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.Intervention;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.swing.PlainTextArea;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.products.internal.ProductColumns;

/** The controls that sell a product out, restock it or change its price while a market runs. */
final class InterventionForm extends Form {
    private final ViewState viewState;
    private final RunHistory history;
    private final int product;
    private final Runnable changed;
    private final PlainTextArea hint = new PlainTextArea("These changes last until the run ends.");

    /** {@code changed} is called after each change to the product. */
    InterventionForm(ViewState viewState, int product, Runnable changed) {
        this.viewState = viewState;
        this.product = product;
        this.changed = changed;
        history = viewState.history();
        setBorder(BorderFactory.createEmptyBorder());
        JButton sellOut = new JButton("Sell out");
        sellOut.addActionListener(event -> attempt(() -> setStock(0)));
        addWide(
                ValueEditor.pair(sellOut, BorderLayout.WEST, action("Restock to", "units", "unlimited", this::restock)),
                0);
        if (!Double.isNaN(history.model().products().price(product))) {
            addWide(action("Set the price to", "new price", "", this::reprice), 4);
        }
        hint.setName("intervention hint");
        hint.setForeground(HINT);
        addWide(hint, 2);
    }

    /** Returns a button with a field for its value. The action returns what to say of its effect. */
    private JComponent action(String label, String name, String placeholder, UnaryOperator<String> action) {
        JButton button = new JButton(label);
        JTextField field = new JTextField(5);
        field.setName(name);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholder);
        ActionListener submit =
                event -> attempt(() -> action.apply(field.getText().strip()));
        button.addActionListener(submit);
        field.addActionListener(submit);
        return ValueEditor.pair(button, BorderLayout.WEST, field);
    }

    private void attempt(Supplier<String> change) {
        hint.setForeground(NOTE);
        FailedAction.of(() -> hint.setText(change.get())).ifPresent(failure -> {
            hint.setForeground(REFUSAL);
            hint.setText(failure.message());
        });
        changed.run();
        viewState.refresh();
    }

    private String restock(String units) {
        if (!units.matches("\\d{0,9}")) {
            throw new BadInputException("the stock must be a whole number of units, such as 50, not '" + units + "'.");
        }
        return setStock(units.isEmpty() ? ProductColumns.UNLIMITED : Integer.parseInt(units));
    }

    private String setStock(int units) {
        history.intervene(product, Intervention.Kind.STOCK, units);
        return units > 0 || SegmentRules.anySubstitutes(history.model().parameters())
                ? "Done."
                : "Done. Nobody will switch to a replacement, because walk.substitution is not set.";
    }

    private String reprice(String price) {
        // A comma before three digits may be a thousands separator, and so is refused.
        if (!price.matches("\\d{1,15}(\\.\\d+|,\\d{1,2})?")) {
            throw new BadInputException("the price must be a number, such as 3.50, not '" + price + "'.");
        }
        history.intervene(product, Intervention.Kind.PRICE, Double.parseDouble(price.replace(',', '.')));
        return SegmentRules.anyReactsToPrices(history.model().parameters())
                ? "Done."
                : "Done. Nobody will react to the price, because walk.priceElasticity is not set.";
    }
}
