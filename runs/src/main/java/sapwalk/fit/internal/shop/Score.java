package sapwalk.fit.internal.shop;

import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.internal.RandomStream;

/**
 * The mean log-likelihood of a purchase. With an order it is of each purchase after the first, given the basket so
 * far. Without one it is of the whole basket, averaged over its orders and divided among all its purchases.
 */
public final class Score {
    private static final long ORDERS_SEED = RandomStream.root(1);

    private final WeightedBaskets baskets;
    private final boolean ordered;

    /** By merged basket. */
    private final double[] logs;

    private final double purchases;
    private final double mean;

    private Score(WeightedBaskets baskets, boolean ordered, double[] logs) {
        this.baskets = baskets;
        this.ordered = ordered;
        this.logs = logs;
        purchases =
                baskets.original().purchases() - (ordered ? baskets.original().count() : 0);
        double sum = 0;
        for (int basket = 0; basket < logs.length; basket++) {
            sum += baskets.weight(basket) * logs[basket];
        }
        mean = purchases == 0 ? Double.NaN : sum / purchases;
    }

    public static Score of(Shop shop, WeightedBaskets baskets, boolean ordered, Workers workers) {
        Baskets merged = baskets.merged();
        double[] logs = new double[merged.count()];
        if (ordered) {
            workers.forEach(logs.length, () -> new BasketLikelihood(shop), (likelihood, basket) -> {
                int[] order = merged.get(basket);
                logs[basket] =
                        likelihood.inAllSegments(order).follow(order).log() - Math.log(shop.overallAppeal(order[0]));
            });
        } else {
            workers.forEach(logs.length, () -> new OrderSampler(shop), (orders, basket) -> {
                RandomStream random = new RandomStream();
                random.moveTo(ORDERS_SEED, basket);
                logs[basket] = orders.logLikelihood(merged.get(basket), random);
            });
        }
        return new Score(baskets, ordered, logs);
    }

    /** Returns NaN if there is no purchase to score. */
    public double mean() {
        return mean;
    }

    /** Returns the standard error, which takes baskets and not purchases as independent. */
    public double error() {
        double squares = 0;
        for (int basket = 0; basket < logs.length; basket++) {
            double residual = logs[basket] - mean * (baskets.merged().size(basket) - (ordered ? 1 : 0));
            squares += baskets.weight(basket) * residual * residual;
        }
        int count = baskets.original().count();
        return Math.sqrt(squares * count / (count - 1)) / purchases;
    }

    /** Returns the paired difference from another shop's score on the same baskets. */
    public Score minus(Score other) {
        double[] differences = logs.clone();
        Vectors.add(differences, -1, other.logs);
        return new Score(baskets, ordered, differences);
    }

    /** Tells whether this score is above another by more than some standard errors of their paired difference. */
    public boolean beats(Score other, double errors) {
        Score gain = minus(other);
        return gain.mean > errors * gain.error();
    }
}
