package sapwalk.fit.internal.shop;

/** Arithmetic on arrays that have a value for each segment. */
public final class Vectors {
    private Vectors() {}

    /** Adds {@code times × values} to the sums. */
    public static void add(double[] sums, double times, double[] values) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += times * values[k];
        }
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] these, double[] those) {
        double sum = 0;
        for (int k = 0; k < these.length; k++) {
            sum += these[k] * those[k];
        }
        return sum;
    }

    public static void multiply(double[] values, double[] factors) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= factors[k];
        }
    }

    /** Scales the first {@code count} values to sum to 1, and returns what they summed to. */
    public static double normalise(double[] values, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[k];
        }
        double scale = 1 / sum;
        for (int k = 0; k < count; k++) {
            values[k] *= scale;
        }
        return sum;
    }
}
