package sapwalk.model.internal.shop;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** How much each product's sales so far pull users to it: (1 + units sold) to a power. */
public final class Popularity {
    private static final int REMEMBERED = 1 << 20;

    private final double power;
    private final double[] pull;
    private final DoubleArrayList pullBySales = new DoubleArrayList();

    Popularity(int products, double power) {
        this.power = power;
        pull = new double[products];
        Arrays.fill(pull, 1);
    }

    public double of(int product) {
        return pull[product];
    }

    void update(int product, int sales) {
        while (pullBySales.size() <= Math.min(sales, REMEMBERED)) {
            pullBySales.add(compute(pullBySales.size()));
        }
        pull[product] = sales <= REMEMBERED ? pullBySales.getDouble(sales) : compute(sales);
    }

    private double compute(int sales) {
        return StrictMath.pow(1 + sales, power);
    }
}
