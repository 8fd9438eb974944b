package sapwalk.fit.internal.baskets;

import java.util.function.IntConsumer;

/** The baskets that hold each product. With this index, pairs are counted one product at a time, and need no table. */
public final class BasketsByProduct {
    private final int[] starts;
    private final int[] entries;

    public BasketsByProduct(Baskets baskets) {
        int[] sales = baskets.sales();
        starts = new int[sales.length + 1];
        for (int product = 0; product < sales.length; product++) {
            starts[product + 1] = starts[product] + sales[product];
        }
        entries = new int[baskets.purchases()];
        int[] next = starts.clone();
        for (int basket = 0; basket < baskets.count(); basket++) {
            for (int purchase = baskets.start(basket); purchase < baskets.start(basket + 1); purchase++) {
                entries[next[baskets.product(purchase)]++] = basket;
            }
        }
    }

    public void forEach(int product, IntConsumer basket) {
        for (int slot = starts[product]; slot < starts[product + 1]; slot++) {
            basket.accept(entries[slot]);
        }
    }
}
