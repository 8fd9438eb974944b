package sapwalk.fit.internal.baskets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Baskets, each of one or more different products in some order. Products are the numbers from 0 to
 * {@code products() - 1}. The purchases of all baskets are numbered too, from the first basket's first on.
 */
public final class Baskets {
    private final int products;
    private final int[] starts;
    private final int[] bought;

    private Baskets(int products, int[] starts, int[] bought) {
        this.products = products;
        this.starts = starts;
        this.bought = bought;
    }

    public int products() {
        return products;
    }

    public int count() {
        return starts.length - 1;
    }

    public int purchases() {
        return bought.length;
    }

    public double meanSize() {
        return (double) purchases() / count();
    }

    public int size(int basket) {
        return starts[basket + 1] - starts[basket];
    }

    /** Returns the number of the basket's first purchase. */
    public int start(int basket) {
        return starts[basket];
    }

    public int product(int purchase) {
        return bought[purchase];
    }

    /** Returns a copy of the basket's products. */
    public int[] get(int basket) {
        return Arrays.copyOfRange(bought, starts[basket], starts[basket + 1]);
    }

    /** Puts a basket's products in another order. This is the only change that baskets allow. */
    public void reorder(int basket, int[] order) {
        System.arraycopy(order, 0, bought, starts[basket], size(basket));
    }

    /** Returns how many baskets hold each product. */
    public int[] sales() {
        int[] sales = new int[products];
        for (int product : bought) {
            sales[product]++;
        }
        return sales;
    }

    /** Returns a copy of some of the baskets. */
    public Baskets select(IntPredicate chosen) {
        Builder some = new Builder();
        for (int basket = 0; basket < count(); basket++) {
            if (chosen.test(basket)) {
                some.add(get(basket));
            }
        }
        return some.build(products);
    }

    /** Numbers the products anew. Those given a number below 0 are left out, and so are the baskets left empty. */
    public Baskets renumbered(int newProducts, IntUnaryOperator number) {
        Builder renumbered = new Builder();
        for (int basket = 0; basket < count(); basket++) {
            for (int purchase = starts[basket]; purchase < starts[basket + 1]; purchase++) {
                int product = number.applyAsInt(bought[purchase]);
                if (product >= 0) {
                    renumbered.bought.add(product);
                }
            }
            renumbered.endBasket();
        }
        return renumbered.build(newProducts);
    }

    /** Collects baskets. */
    public static final class Builder {
        private final IntArrayList starts = IntArrayList.of(0);
        private final IntArrayList bought = new IntArrayList();

        /** Adds a basket of different products, unless it is empty. */
        public Builder add(int... basket) {
            bought.addElements(bought.size(), basket);
            endBasket();
            return this;
        }

        public Builder addAll(Baskets baskets) {
            for (int basket = 0; basket < baskets.count(); basket++) {
                add(baskets.get(basket));
            }
            return this;
        }

        private void endBasket() {
            if (bought.size() > starts.topInt()) {
                starts.add(bought.size());
            }
        }

        public Baskets build(int products) {
            return new Baskets(products, starts.toIntArray(), bought.toIntArray());
        }
    }
}
