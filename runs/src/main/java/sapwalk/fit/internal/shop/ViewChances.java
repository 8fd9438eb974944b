package sapwalk.fit.internal.shop;

import java.util.Arrays;
import sapwalk.network.Layer;

/**
 * Each product's chance of still being in a user's view, given the purchases so far. Receipts do not show what was
 * ruled out, so a product counts with this part of its weight.
 */
public final class ViewChances {
    private final Layer substitutes;
    private final double[] chances;

    /** The products whose chance is below 1. */
    private final int[] lowered;

    private int loweredCount;

    // The products that the last purchase ruled out, and the fall in the chance of each.
    private final int[] lostProducts;
    private final double[] lostChances;

    public ViewChances(Shop shop) {
        substitutes = shop.links().substitutes();
        chances = new double[shop.products()];
        Arrays.fill(chances, 1);
        lowered = new int[shop.products()];
        lostProducts = new int[1 + substitutes.maxDegree()];
        lostChances = new double[lostProducts.length];
    }

    public double of(int product) {
        return chances[product];
    }

    /** Rules out the product and its substitutes, and returns their number. */
    public int buy(int product) {
        int degree = substitutes.degree(product);
        for (int i = 0; i < degree; i++) {
            ruleOut(i, substitutes.neighbour(product, i), substitutes.weight(product, i));
        }
        ruleOut(degree, product, 1);
        return degree + 1;
    }

    public int lostProduct(int i) {
        return lostProducts[i];
    }

    public double lostChance(int i) {
        return lostChances[i];
    }

    /** Starts on the next user. */
    public void reset() {
        while (loweredCount > 0) {
            chances[lowered[--loweredCount]] = 1;
        }
    }

    int loweredCount() {
        return loweredCount;
    }

    int lowered(int i) {
        return lowered[i];
    }

    private void ruleOut(int i, int product, double chance) {
        double before = chances[product];
        if (before == 1) {
            lowered[loweredCount++] = product;
        }
        chances[product] = before * (1 - chance);
        lostProducts[i] = product;
        lostChances[i] = before * chance;
    }
}
