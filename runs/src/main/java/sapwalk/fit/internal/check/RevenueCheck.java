package sapwalk.fit.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;

/**
 * Sets the simulated revenue per user beside that of all the receipts.
 *
 * @param bestSellers the products that bring the most revenue, together
 * @param byProduct the same products one by one
 */
public record RevenueCheck(Line total, Line bestSellers, List<Line> byProduct) {
    /** The share by which the simulated revenue may be off. */
    public static final double TOLERANCE = 0.03;

    private static final int BEST_SELLERS = 10;

    /**
     * The revenue per user of some products.
     *
     * @param gapError the standard error of the {@link #gap} if the fit is right
     */
    public record Line(String name, double real, double simulated, double gapError) {
        /** Returns by what share the simulated revenue is above the real one. */
        public double gap() {
            return simulated / real - 1;
        }

        public boolean isClose() {
            return Math.abs(gap()) <= TOLERANCE;
        }
    }

    /** Returns none if no product has a price. */
    public static Optional<RevenueCheck> of(Sample sample, Baskets simulated) {
        double[] real = realRevenue(sample);
        int[] ranked = IntStream.range(0, real.length)
                .filter(product -> real[product] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(product -> -real[product]))
                .mapToInt(product -> product)
                .toArray();
        if (ranked.length == 0) {
            return Optional.empty();
        }
        int[] best = IntStream.of(ranked).limit(BEST_SELLERS).toArray();
        return Optional.of(new RevenueCheck(
                line("All products", ranked, real, sample, simulated),
                line("The " + best.length + " that bring the most", best, real, sample, simulated),
                IntStream.of(best)
                        .mapToObj(product -> line(
                                sample.products().get(product).label(), new int[] {product}, real, sample, simulated))
                        .toList()));
    }

    /** Where only a table of products has the price, the receipts' purchases count at that price. */
    private static double[] realRevenue(Sample sample) {
        int[] training = sample.split().training().sales();
        int[] heldOut = sample.split().heldOut().sales();
        return IntStream.range(0, training.length)
                .mapToDouble(j -> {
                    Product product = sample.products().get(j);
                    return Double.isNaN(product.revenue())
                            ? (training[j] + heldOut[j]) * perPurchase(product)
                            : product.revenue();
                })
                .toArray();
    }

    private static double perPurchase(Product product) {
        return product.price() * product.unitsPerPurchase();
    }

    private static Line line(String name, int[] products, double[] real, Sample sample, Baskets simulated) {
        double[] worth = new double[real.length];
        IntStream.of(products)
                .forEach(product ->
                        worth[product] = perPurchase(sample.products().get(product)));
        double sum = 0;
        double squares = 0;
        for (int basket = 0; basket < simulated.count(); basket++) {
            double paid = 0;
            for (int i = 0; i < simulated.size(basket); i++) {
                paid += worth[simulated.product(simulated.start(basket) + i)];
            }
            sum += paid;
            squares += paid * paid;
        }
        double mean = sum / simulated.count();
        double perUser =
                IntStream.of(products).mapToDouble(product -> real[product]).sum() / sample.baskets();
        // The simulation has noise, and so has the choice of the baskets that were learnt from among all.
        double inverseSize =
                1.0 / simulated.count() + 1.0 / sample.split().training().count() - 1.0 / sample.baskets();
        return new Line(
                name, perUser, mean, Math.sqrt((squares / simulated.count() - mean * mean) * inverseSize) / perUser);
    }

    public boolean passes() {
        return total.isClose() && bestSellers.isClose();
    }
}
