package sapwalk.fit.internal.shop;

import java.util.Arrays;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.network.Layer;

/**
 * Segments of users and the links between products. A user of a segment draws the first product in proportion to its
 * appeal, and each later one in proportion to appeal × (1 + the weight of its positive link from the last purchase).
 * Immutable: the arrays that it takes and gives are never changed.
 */
public final class Shop {
    private final double[] shares;
    private final double[][] appeal;
    private final Stopping stopping;
    private final LinkWeights links;
    private final double[][] pull;

    /** Takes the appeal by product and then segment. A segment's appeals sum to 1. */
    public Shop(double[] shares, double[][] appeal, Stopping stopping, LinkWeights links) {
        this.shares = shares;
        this.appeal = appeal;
        this.stopping = stopping;
        this.links = links;
        pull = new double[appeal.length][];
        double[] none = new double[shares.length];
        Layer complements = links.complements();
        for (int product = 0; product < appeal.length; product++) {
            pull[product] = complements.degree(product) == 0 ? none : new double[shares.length];
            for (int i = 0; i < complements.degree(product); i++) {
                Vectors.add(pull[product], complements.weight(product, i), appeal[complements.neighbour(product, i)]);
            }
        }
    }

    /** Returns the shop of one segment and no links in which appeal follows sales. */
    public static Shop byPopularity(Baskets baskets) {
        double total = baskets.purchases() + 0.5 * baskets.products();
        double[][] appeal = Arrays.stream(baskets.sales())
                .mapToObj(sales -> new double[] {(sales + 0.5) / total})
                .toArray(double[][]::new);
        return new Shop(new double[] {1}, appeal, Stopping.of(baskets), LinkWeights.none(baskets.products()));
    }

    public int products() {
        return appeal.length;
    }

    public int segments() {
        return shares.length;
    }

    public double share(int segment) {
        return shares[segment];
    }

    /** Returns the product's appeal in each segment. */
    public double[] appeal(int product) {
        return appeal[product];
    }

    /** Returns the product's appeal over all users. */
    public double overallAppeal(int product) {
        return Vectors.dot(shares, appeal[product]);
    }

    public Stopping stopping() {
        return stopping;
    }

    public LinkWeights links() {
        return links;
    }

    public Shop with(LinkWeights others) {
        return new Shop(shares, appeal, stopping, others);
    }

    /** Returns, in each segment, the sum over the product's complements of appeal × weight. */
    double[] pull(int product) {
        return pull[product];
    }
}
