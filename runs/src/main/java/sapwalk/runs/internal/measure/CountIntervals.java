package sapwalk.runs.internal.measure;

import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/**
 * 95% intervals for a product's count of sales over some total, which hold down to a count of 0.
 *
 * <p>They are the gamma intervals of Fay and Feuer (1997): the count is taken as gamma with its measured mean and
 * variance, and for the upper end as if one more clump of sales had been seen. For a Poisson count they are the exact
 * ones. They are stretched by Student's t for the uncertain variance, and for large counts become the usual ones.
 */
final class CountIntervals {
    private static final double Z = 1.959963984540054;

    private final double stretch;

    /** The units that come together in the shop as a whole: 1, unless sales draw further sales. */
    private final double usualClump;

    CountIntervals(SumRegistry registry, Sums counts, Sums squares) {
        double runs = registry.runs().get();
        double variance = 0;
        int size = counts.size();
        for (int node = 0; node < size; node++) {
            variance += squares.get(node) - counts.get(node) * counts.get(node) / runs;
        }
        double dispersion =
                variance * runs / (runs - 1) / registry.purchases().total(0).get();
        usualClump = dispersion > 1 ? dispersion : 1;
        stretch = Ratio.intervalFactor((long) runs) / Z;
    }

    double low(Ratio estimate) {
        double count = estimate.x();
        double variance = variance(estimate);
        // A count steadier than Poisson's is near a ceiling, such as the stock. Then the shortfall is the rare count.
        double steady = count == 0 ? 0 : Math.max(0, 1 - variance / count);
        double reach = (1 - steady) * (count - quantile(count, variance, -Z)) + steady * reachUp(variance, variance);
        return Math.max(0, count - stretch * reach) / estimate.y();
    }

    double high(Ratio estimate) {
        return (estimate.x() + stretch * reachUp(estimate.x(), variance(estimate))) / estimate.y();
    }

    private double reachUp(double count, double variance) {
        double clump = Math.max(usualClump, count == 0 ? 0 : variance / count);
        double reach = quantile(count + clump, variance + clump * clump, Z) - count;
        // A count that never varied is as unsure as one that never occurred.
        return Math.max(reach, quantile(1, 1, Z));
    }

    private static double variance(Ratio estimate) {
        double error = estimate.standardError() * estimate.y();
        return error * error;
    }

    /** The gamma distribution's quantile at z, by Wilson and Hilferty's cube root. */
    private static double quantile(double mean, double variance, double z) {
        if (mean == 0) {
            return 0;
        }
        double spread = variance / (9 * mean * mean);
        double root = Math.max(0, 1 - spread + z * Math.sqrt(spread));
        return mean * root * root * root;
    }
}
