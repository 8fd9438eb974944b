package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import sapwalk.network.Layer;

/**
 * Each product's chance of still being in a user's view, given the purchases so far. Receipts do not show what was
 * struck, so a product counts with this part of its weight.
 */
public final class ViewChances {
    /** Hears of a fall in a product's chance. */
    public interface Loss {
        void accept(int product, double lost);
    }

    private final Layer substitutes;
    private final double[] open;
    private final IntArrayList touched = new IntArrayList();

    public ViewChances(Shop shop) {
        substitutes = shop.links().substitutes();
        open = new double[shop.products()];
        Arrays.fill(open, 1);
    }

    public double of(int product) {
        return open[product];
    }

    /** Strikes the product itself. */
    public void strike(int product, Loss loss) {
        strike(product, 1, loss);
    }

    public void strikeSubstitutesOf(int product, Loss loss) {
        for (int i = 0; i < substitutes.degree(product); i++) {
            strike(substitutes.neighbour(product, i), substitutes.weight(product, i), loss);
        }
    }

    private void strike(int product, double chance, Loss loss) {
        double before = open[product];
        if (before == 1) {
            touched.add(product);
        }
        open[product] = before * (1 - chance);
        loss.accept(product, before * chance);
    }

    /** Starts on the next user. */
    public void reset() {
        for (int i = 0; i < touched.size(); i++) {
            open[touched.getInt(i)] = 1;
        }
        touched.clear();
    }

    /** Returns the products whose chance is below 1. */
    IntArrayList touched() {
        return touched;
    }
}
