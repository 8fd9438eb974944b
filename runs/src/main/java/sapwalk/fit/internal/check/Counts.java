package sapwalk.fit.internal.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;

/** The sizes of some baskets, and their sales and pairs among the products with the lowest numbers. */
public final class Counts {
    /** Products are numbered from the bestseller on. */
    public static final int BESTSELLERS = 200;

    private final int baskets;
    private final double meanSize;
    private final int[] bySize;
    private final double[] sales;
    private final double[] pairs;

    Counts(Baskets given) {
        baskets = given.count();
        meanSize = given.meanSize();
        bySize = new int[1 + IntStream.range(0, baskets).map(given::size).max().orElse(0)];
        sales = new double[Math.min(BESTSELLERS, given.products())];
        pairs = new double[pair(sales.length, 0)];
        int[] best = new int[sales.length];
        for (int basket = 0; basket < baskets; basket++) {
            bySize[given.size(basket)]++;
            int found = 0;
            for (int purchase = given.start(basket); purchase < given.start(basket + 1); purchase++) {
                int product = given.product(purchase);
                if (product < sales.length) {
                    sales[product]++;
                    for (int i = 0; i < found; i++) {
                        pairs[pair(Math.max(product, best[i]), Math.min(product, best[i]))]++;
                    }
                    best[found++] = product;
                }
            }
        }
    }

    private static int pair(int higher, int lower) {
        return higher * (higher - 1) / 2 + lower;
    }

    public int baskets() {
        return baskets;
    }

    public double meanSize() {
        return meanSize;
    }

    public int ofSize(int size) {
        return size < bySize.length ? bySize[size] : 0;
    }

    public double[] sales() {
        return sales;
    }

    public double[] pairs() {
        return pairs;
    }

    /** Returns what the pairs would be, with the same total, if each went by its products' sales alone. */
    public double[] pairsByPopularity() {
        double[] products = new double[pairs.length];
        for (int i = 0; i < sales.length; i++) {
            for (int j = 0; j < i; j++) {
                products[pair(i, j)] = (sales[i] + 0.5) * (sales[j] + 0.5);
            }
        }
        return scaled(products, pairs);
    }

    /** Scales values to the total of others. */
    static double[] scaled(double[] values, double[] others) {
        double scale = Arrays.stream(others).sum() / Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> value * scale).toArray();
    }
}
