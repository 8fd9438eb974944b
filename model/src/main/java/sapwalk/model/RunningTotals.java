package sapwalk.model;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws from weights that are given as their running totals. */
final class RunningTotals {
    private RunningTotals() {}

    /** Returns an index below {@code count} whose weight is above 0. The last total must be above 0. */
    static int draw(double[] totals, int count, UniformRandomProvider random) {
        double all = totals[count - 1];
        double point = Math.min(random.nextDouble() * all, Math.nextDown(all));
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (totals[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
