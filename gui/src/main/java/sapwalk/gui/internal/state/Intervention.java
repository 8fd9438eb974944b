package sapwalk.gui.internal.state;

import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/**
 * A change that the console's user made to a product while a market ran.
 *
 * @param tick the last tick before the change
 * @param value the new price, or the new units in stock
 */
public record Intervention(int tick, int product, Kind kind, double value) {
    /** The names of these constants are stored in checkpoints. */
    public enum Kind {
        STOCK,
        PRICE
    }

    void applyTo(SapModel model) {
        switch (kind) {
            case STOCK -> model.setStock(product, (int) value);
            case PRICE -> model.setPrice(product, value);
        }
    }

    /** Returns such as "Tea sold out". */
    public String describe(SignedNetwork network) {
        String name = Phrases.shorten(network.label(product), 26);
        if (kind == Kind.PRICE) {
            return name + " priced at " + Phrases.money(value);
        }
        return name + (value == 0 ? " sold out" : " restocked");
    }
}
