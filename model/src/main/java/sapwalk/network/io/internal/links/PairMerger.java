package sapwalk.network.io.internal.links;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Locale;
import sapwalk.network.NetworkBuilder;
import sapwalk.params.FileKeys.Conflicts;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Makes at most one link of all the rows of a pair, in either direction. */
final class PairMerger {
    private final Conflicts conflicts;
    private final NetworkBuilder builder;
    private long merged;
    private long settled;
    private long settledRows;
    private long dropped;
    private long droppedRows;

    PairMerger(Conflicts conflicts, NetworkBuilder builder) {
        this.conflicts = conflicts;
        this.builder = builder;
    }

    /** Groups the rows by their lower node with a counting sort, and each group by its higher node. */
    PairMerger merge(int nodes, IntArrayList ends, DoubleArrayList values) {
        int[] bounds = new int[nodes + 1];
        for (int row = 0; row < values.size(); row++) {
            bounds[Math.min(ends.getInt(2 * row), ends.getInt(2 * row + 1)) + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            bounds[node + 1] += bounds[node];
        }
        int[] next = bounds.clone();
        int[] higher = new int[values.size()];
        double[] grouped = new double[values.size()];
        for (int row = 0; row < values.size(); row++) {
            int slot = next[Math.min(ends.getInt(2 * row), ends.getInt(2 * row + 1))]++;
            higher[slot] = Math.max(ends.getInt(2 * row), ends.getInt(2 * row + 1));
            grouped[slot] = values.getDouble(row);
        }
        for (int node = 0; node < nodes; node++) {
            mergeAt(node, bounds[node], bounds[node + 1], higher, grouped);
        }
        return this;
    }

    void report(Remarks remarks) {
        String rule = " (network.conflicts: " + conflicts.name().toLowerCase(Locale.ROOT) + ").";
        remarks.count(merged, "row", "Merged %s into an earlier one of the same pair and sign.");
        remarks.count(settled, "pair", "Chose a sign for %s given both, in " + Words.count(settledRows, "row") + rule);
        remarks.count(
                dropped,
                "pair",
                "Made no link of %s " + (conflicts == Conflicts.SUM ? "whose signs tie" : "given both signs") + ", in "
                        + Words.count(droppedRows, "row") + rule);
    }

    private void mergeAt(int node, int from, int to, int[] higher, double[] values) {
        // The slot in the low half keeps the rows of a pair in the order of the file.
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> (long) higher[from + i] << Integer.SIZE | (from + i));
        Arrays.sort(keys);
        int end;
        for (int start = 0; start < keys.length; start = end) {
            int other = higher[(int) keys[start]];
            end = start + 1;
            while (end < keys.length && higher[(int) keys[end]] == other) {
                end++;
            }
            double[] rows = new double[end - start];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = values[(int) keys[start + i]];
            }
            int sign = sign(rows);
            if (sign != 0) {
                builder.link(node, other, mean(rows, sign));
            }
        }
    }

    private int sign(double[] rows) {
        int votes = 0;
        for (double row : rows) {
            votes += row > 0 ? 1 : -1;
        }
        if (Math.abs(votes) == rows.length) {
            merged += rows.length - 1;
            return Integer.signum(votes);
        }
        int sign = switch (conflicts) {
            case SUM -> Integer.signum(votes);
            case POSITIVE -> 1;
            case NEGATIVE -> -1;
            case DROP -> 0;
            case FIRST -> (int) Math.signum(rows[0]);
            case LAST -> (int) Math.signum(rows[rows.length - 1]);
        };
        if (sign == 0) {
            dropped++;
            droppedRows += rows.length;
        } else {
            settled++;
            settledRows += rows.length;
        }
        return sign;
    }

    /** A running mean of sorted rows cannot overflow, and has the same last digit in any order of the file. */
    private static double mean(double[] rows, int sign) {
        Arrays.sort(rows);
        double mean = 0;
        int count = 0;
        for (double row : rows) {
            if (row * sign > 0) {
                count++;
                mean += (row - mean) / count;
            }
        }
        return mean;
    }
}
