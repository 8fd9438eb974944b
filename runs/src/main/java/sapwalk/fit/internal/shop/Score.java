package sapwalk.fit.internal.shop;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.internal.RandomStream;

/**
 * The mean log-likelihood of a purchase. With an order it is of each purchase after the first, given the basket so
 * far. Without one it is of the whole basket, averaged over its orders and divided among all its purchases.
 */
public final class Score {
    private static final long ORDERS_SEED = RandomStream.root(1);

    private final double[] logs;
    private final int[] purchases;
    private final double total;
    private final double mean;

    private Score(double[] logs, int[] purchases) {
        this.logs = logs;
        this.purchases = purchases;
        total = Arrays.stream(purchases).sum();
        mean = Arrays.stream(logs).sum() / total;
    }

    public static Score of(Shop shop, Baskets baskets, boolean ordered, Workers workers) {
        double[] logs = new double[baskets.count()];
        if (ordered) {
            workers.forEach(
                    logs.length,
                    () -> new BasketLikelihood(shop),
                    (likelihood, basket) -> logs[basket] =
                            likelihood.follow(baskets.get(basket)).logLater());
        } else {
            workers.forEach(logs.length, () -> new OrderSampler(shop), (orders, basket) -> {
                RandomStream random = new RandomStream();
                random.moveTo(ORDERS_SEED, basket);
                logs[basket] = orders.logLikelihood(baskets.get(basket), random);
            });
        }
        return new Score(
                logs,
                IntStream.range(0, logs.length)
                        .map(basket -> baskets.size(basket) - (ordered ? 1 : 0))
                        .toArray());
    }

    /** Returns NaN if there is no purchase to score. */
    public double mean() {
        return mean;
    }

    /** Returns the standard error, which takes baskets and not purchases as independent. */
    public double error() {
        double squares = 0;
        for (int basket = 0; basket < logs.length; basket++) {
            double residual = logs[basket] - mean * purchases[basket];
            squares += residual * residual;
        }
        return Math.sqrt(squares * logs.length / (logs.length - 1)) / total;
    }

    /** Returns the paired difference from another shop's score on the same baskets. */
    public Score minus(Score other) {
        double[] differences = logs.clone();
        Vectors.add(differences, -1, other.logs);
        return new Score(differences, purchases);
    }

    /** Tells whether this is above another by more than some errors of their paired difference. */
    public boolean beats(Score other, double errors) {
        Score gain = minus(other);
        return gain.mean > errors * gain.error();
    }
}
