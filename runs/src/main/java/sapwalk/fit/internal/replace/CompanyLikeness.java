package sapwalk.fit.internal.replace;

import java.util.Arrays;
import sapwalk.fit.internal.baskets.Baskets;

/**
 * How alike the company is that two products keep: the cosine of their excess purchases with each best seller, where an
 * excess is (observed − expected) / √(expected + 3). Products are numbered from the best seller on.
 */
final class CompanyLikeness {
    /** The third products by which two are compared. */
    private static final int COMPANIONS = 200;

    /** The products that are compared at all. The rest sell too seldom to be told by their company. */
    private static final int MOST_PRODUCTS = 5_000;

    /** Keeps one shared basket of two rare products from counting as a large excess. */
    private static final double DAMPING = 3;

    private final double[][] excess;
    private final double[] lengths;

    CompanyLikeness(Baskets baskets) {
        int companions = Math.min(COMPANIONS, baskets.products());
        excess = new double[Math.min(MOST_PRODUCTS, baskets.products())][companions];
        // A product of large baskets meets more of everything, so the expected count goes by the pairs that it is in.
        double[] pairs = new double[baskets.products()];
        for (int basket = 0; basket < baskets.count(); basket++) {
            int[] bought = baskets.get(basket);
            int[] company = Arrays.stream(bought)
                    .filter(product -> product < companions)
                    .toArray();
            for (int product : bought) {
                pairs[product] += bought.length - 1;
                for (int i = 0; product < excess.length && i < company.length; i++) {
                    excess[product][company[i]]++;
                }
            }
        }
        double allPairs = Math.max(1, Arrays.stream(pairs).sum());
        lengths = new double[excess.length];
        for (int product = 0; product < excess.length; product++) {
            for (int third = 0; third < companions; third++) {
                double expected = pairs[product] * pairs[third] / allPairs;
                excess[product][third] =
                        third == product ? 0 : (excess[product][third] - expected) / Math.sqrt(expected + DAMPING);
            }
            // As if each had more company that the other lacks, so that a few baskets cannot make two products alike.
            lengths[product] = Math.sqrt(dot(product, product) + companions);
        }
    }

    /** Returns a number from 0 to 1. */
    double of(int product, int other) {
        return Math.max(product, other) < excess.length
                ? Math.max(0, dot(product, other)) / (lengths[product] * lengths[other])
                : 0;
    }

    private double dot(int product, int other) {
        double sum = 0;
        for (int third = 0; third < excess[product].length; third++) {
            sum += excess[product][third] * excess[other][third];
        }
        return sum;
    }
}
