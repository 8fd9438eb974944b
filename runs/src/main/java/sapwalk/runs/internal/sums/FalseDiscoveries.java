package sapwalk.runs.internal.sums;

import java.util.stream.DoubleStream;

/** Benjamini and Hochberg's rule, which bounds the share of findings that are chance among many tests. */
public final class FalseDiscoveries {
    private FalseDiscoveries() {}

    /** Returns the largest p-value that passes, or -1. Tests whose p is above the rate need not be given. */
    public static double threshold(DoubleStream pValues, double tests, double rate) {
        double[] sorted = pValues.sorted().toArray();
        for (int rank = sorted.length; rank > 0; rank--) {
            if (sorted[rank - 1] <= rate * rank / tests) {
                return sorted[rank - 1];
            }
        }
        return -1;
    }
}
