package sapwalk.model.internal.choice;

import java.util.function.IntToDoubleFunction;
import sapwalk.internal.RandomStream;

/**
 * Weights that change, with a draw or a change in logarithmic time. Each sum is taken afresh from its two parts, so
 * draws depend on the weights alone and not on the changes that led to them.
 */
final class SumTree {
    private static final int ROOT = 1;

    private final int firstLeaf;
    private final double[] sums;

    SumTree(int size, IntToDoubleFunction weight) {
        firstLeaf = size;
        sums = new double[2 * size];
        for (int at = sums.length - 1; at >= ROOT; at--) {
            sums[at] = at >= firstLeaf ? weight.applyAsDouble(at - firstLeaf) : sums[2 * at] + sums[2 * at + 1];
        }
    }

    double total() {
        return sums[ROOT];
    }

    void set(int index, double weight) {
        sums[firstLeaf + index] = weight;
        for (int at = (firstLeaf + index) / 2; at >= ROOT; at /= 2) {
            sums[at] = sums[2 * at] + sums[2 * at + 1];
        }
    }

    /** Returns an index whose weight is above 0. The total must be above 0. */
    int draw(RandomStream random) {
        double point = random.nextDouble() * total();
        int at = ROOT;
        while (at < firstLeaf) {
            at *= 2;
            // Rounding must not lead into a branch without weight.
            if (point >= sums[at] && sums[at + 1] > 0) {
                point -= sums[at++];
            }
        }
        return at - firstLeaf;
    }
}
