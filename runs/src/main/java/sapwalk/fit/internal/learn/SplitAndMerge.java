package sapwalk.fit.internal.learn;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.shop.Vectors;

/** Gives a shop more or fewer segments, for EM to start from. */
final class SplitAndMerge {
    /** How far the halves of a split segment differ in each product's appeal, at most. */
    private static final double JITTER = 0.5;

    private SplitAndMerge() {}

    /** Splits the largest segments in two, to make up to twice as many. */
    static Shop split(Shop shop, int segments, UniformRandomProvider random) {
        int old = shop.segments();
        int[] parents = IntStream.concat(IntStream.range(0, old), IntStream.of(bySize(shop)))
                .limit(segments)
                .toArray();
        double[] shares = IntStream.of(parents).mapToDouble(shop::share).toArray();
        double[][] appeal = appeal(shop, parents);
        for (int child = old; child < segments; child++) {
            shares[child] /= 2;
            shares[parents[child]] /= 2;
            for (double[] row : appeal) {
                double change = random.nextDouble(-JITTER, JITTER);
                row[child] *= 1 + change;
                row[parents[child]] *= 1 - change;
            }
        }
        return shop(shop, parents, shares, appeal);
    }

    /** Merges the segments that are most alike, by Ward's rule on the square roots of appeal, until so many are left. */
    static Shop merge(Shop shop, int segments) {
        Shop merged = shop;
        while (merged.segments() > segments) {
            merged = mergeClosest(merged);
        }
        return merged;
    }

    /** Puts the largest segment first. */
    static Shop sorted(Shop shop) {
        int[] order = bySize(shop);
        return shop(shop, order, IntStream.of(order).mapToDouble(shop::share).toArray(), appeal(shop, order));
    }

    private static Shop mergeClosest(Shop shop) {
        double[][] overlap = new double[shop.segments()][shop.segments()];
        for (int row = 0; row < shop.rows().count(); row++) {
            double[] roots =
                    Arrays.stream(shop.appealOfRow(row)).map(Math::sqrt).toArray();
            for (int k = 0; k < roots.length; k++) {
                Vectors.add(overlap[k], shop.rows().size(row) * roots[k], roots);
            }
        }
        int[] order = bySize(shop);
        int kept = 0;
        int dropped = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < order.length; i++) {
            for (int j = i + 1; j < order.length; j++) {
                double cost = (1 - overlap[order[i]][order[j]]) / (1 / shop.share(order[i]) + 1 / shop.share(order[j]));
                if (cost < least) {
                    least = cost;
                    kept = order[i];
                    dropped = order[j];
                }
            }
        }
        return merge(shop, kept, dropped);
    }

    private static Shop merge(Shop shop, int kept, int dropped) {
        IntStream others = IntStream.range(0, shop.segments()).filter(k -> k != kept && k != dropped);
        int[] parents = IntStream.concat(IntStream.of(kept), others).toArray();
        double[] shares = IntStream.of(parents).mapToDouble(shop::share).toArray();
        double[][] appeal = appeal(shop, parents);
        for (int row = 0; row < appeal.length; row++) {
            appeal[row][0] += shop.appealOfRow(row)[dropped] * shop.share(dropped) / shares[0];
        }
        shares[0] += shop.share(dropped);
        return shop(shop, parents, shares, appeal);
    }

    private static int[] bySize(Shop shop) {
        return IntStream.range(0, shop.segments())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -shop.share(k)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[][] appeal(Shop shop, int[] parents) {
        double[][] appeal = new double[shop.rows().count()][parents.length];
        for (int row = 0; row < appeal.length; row++) {
            for (int k = 0; k < parents.length; k++) {
                appeal[row][k] = shop.appealOfRow(row)[parents[k]];
            }
        }
        return appeal;
    }

    private static Shop shop(Shop old, int[] parents, double[] shares, double[][] appeal) {
        return Shop.of(shares, old.rows(), appeal, old.stopping().inheritedFrom(parents), old.links());
    }
}
