package sapwalk.fit.internal.shop;

/** Arithmetic on arrays that have a value for each segment. */
public final class Vectors {
    private static final int DOUBLES_IN_LINE = 8;

    private Vectors() {}

    /** Adds {@code times × values} to the sums. */
    public static void add(double[] sums, double times, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += times * values[k];
        }
    }

    public static double dot(double[] these, double[] those) {
        double sum = 0;
        for (int k = 0; k < these.length; k++) {
            sum += these[k] * those[k];
        }
        return sum;
    }

    /**
     * Reads a value from each cache line of a row, and returns their sum. A loop of these over a basket's products
     * waits for memory once, where the work itself would wait for each row in turn.
     */
    public static double touch(double[] row) {
        double sum = row[row.length - 1];
        for (int k = 0; k < row.length; k += DOUBLES_IN_LINE) {
            sum += row[k];
        }
        return sum;
    }

    /** Scales the values to sum to 1, and returns what they summed to. */
    public static double normalise(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double scale = 1 / sum;
        for (int k = 0; k < values.length; k++) {
            values[k] *= scale;
        }
        return sum;
    }

    /** Scales a table so that each of its columns sums to 1. */
    public static void normaliseColumns(double[][] rows) {
        double[] sums = new double[rows[0].length];
        for (double[] row : rows) {
            add(sums, 1, row);
        }
        for (double[] row : rows) {
            for (int k = 0; k < row.length; k++) {
                row[k] /= sums[k];
            }
        }
    }
}
