package sapwalk.fit.internal.shop;

import java.util.Arrays;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.network.Layer;

/**
 * Segments of users and the links between products. A user of a segment draws the first product in proportion to its
 * appeal, and each later one in proportion to appeal × (1 + the weight of its positive link from the last purchase).
 * Immutable: the arrays that it holds are never changed.
 */
public final class Shop {
    private final double[] shares;
    private final AppealRows rows;
    private final double[][] appeal;
    private final Stopping stopping;
    private final LinkWeights links;
    private final double[][] pull;

    private Shop(double[] shares, AppealRows rows, double[][] appeal, Stopping stopping, LinkWeights links) {
        this.shares = shares;
        this.rows = rows;
        this.appeal = appeal;
        this.stopping = stopping;
        this.links = links;
        pull = new double[products()][];
        double[] none = new double[shares.length];
        Layer complements = links.complements();
        for (int product = 0; product < pull.length; product++) {
            pull[product] = complements.degree(product) == 0 ? none : new double[shares.length];
            for (int i = 0; i < complements.degree(product); i++) {
                Vectors.add(pull[product], complements.weight(product, i), appeal(complements.neighbour(product, i)));
            }
        }
    }

    /** Takes the appeal by row and then segment, and scales it in place so that each segment's sums to 1. */
    public static Shop of(double[] shares, AppealRows rows, double[][] appeal, Stopping stopping, LinkWeights links) {
        double[] sums = new double[shares.length];
        for (int row = 0; row < appeal.length; row++) {
            Vectors.add(sums, rows.size(row), appeal[row]);
        }
        double[] scales = Arrays.stream(sums).map(sum -> 1 / sum).toArray();
        for (double[] row : appeal) {
            Vectors.multiply(row, scales);
        }
        return new Shop(shares, rows, appeal, stopping, links);
    }

    /** Returns the shop of one segment and no links in which appeal follows sales. */
    public static Shop byPopularity(Baskets baskets, AppealRows rows) {
        double[][] appeal = new double[rows.count()][1];
        int[] sales = baskets.sales();
        for (int product = 0; product < sales.length; product++) {
            int row = rows.of(product);
            appeal[row][0] += (sales[product] + 0.5) / rows.size(row);
        }
        return of(new double[] {1}, rows, appeal, Stopping.of(baskets), LinkWeights.none(baskets.products()));
    }

    public int products() {
        return rows.products();
    }

    public AppealRows rows() {
        return rows;
    }

    public int segments() {
        return shares.length;
    }

    public double share(int segment) {
        return shares[segment];
    }

    /** Returns the product's appeal in each segment. */
    public double[] appeal(int product) {
        return appeal[rows.of(product)];
    }

    /** Returns the appeal in each segment of one product of the row. */
    public double[] appealOfRow(int row) {
        return appeal[row];
    }

    /** Returns the product's appeal over all users. */
    public double overallAppeal(int product) {
        return Vectors.dot(shares, appeal(product));
    }

    public Stopping stopping() {
        return stopping;
    }

    public LinkWeights links() {
        return links;
    }

    public Shop with(LinkWeights others) {
        return new Shop(shares, rows, appeal, stopping, others);
    }

    /** Returns, in each segment, the sum over the product's complements of appeal × weight. */
    double[] pull(int product) {
        return pull[product];
    }
}
