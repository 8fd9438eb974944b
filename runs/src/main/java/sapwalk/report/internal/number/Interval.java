package sapwalk.report.internal.number;

import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/**
 * An estimate with the ends of its 95% interval, which are NaN where it has none. Every ± that sapwalk shows is
 * written here, and so means the same everywhere.
 */
public record Interval(double value, double low, double high) {
    private static final double NORMAL_FACTOR = 1.96;

    /** Ends that are further from symmetry than this share of the width cannot be shown as ±. */
    private static final double MOST_SKEW = 0.1;

    public static Interval none(double value) {
        return around(value, Double.NaN);
    }

    public static Interval around(double value, double halfWidth) {
        return new Interval(value, value - halfWidth, value + halfWidth);
    }

    /** Takes a standard error that comes from so many units that the estimate is normal. */
    public static Interval ofError(double value, double standardError) {
        return around(value, NORMAL_FACTOR * standardError);
    }

    /** Reads a column that has {@code _low} and {@code _high} beside it. */
    public static Interval of(Row row, String column) {
        return new Interval(number(row, column), number(row, column + "_low"), number(row, column + "_high"));
    }

    /** Reads a column that has {@code _se} beside it, from so many independent networks or runs. */
    public static Interval of(Row row, String column, long units) {
        return around(number(row, column), Ratio.intervalFactor(units) * number(row, column + "_se"));
    }

    /** Returns NaN for a column that the table lacks, as that of an earlier version may. */
    public static double number(Row row, String column) {
        return row.columns().contains(column) ? row.number(column) : Double.NaN;
    }

    public Interval times(double factor) {
        return factor < 0
                ? new Interval(factor * value, factor * high, factor * low)
                : new Interval(factor * value, factor * low, factor * high);
    }

    public boolean hasWidth() {
        return high > low && Double.isFinite(high - low + value);
    }

    public boolean excludesZero() {
        return low > 0 || high < 0;
    }

    /** Returns "12.3 ± 0.4", or the {@link #range} if that would mislead. */
    public String text() {
        return hasWidth() && Math.abs(high + low - 2 * value) <= MOST_SKEW * (high - low)
                ? rounded(value) + " ± " + rounded((high - low) / 2)
                : range();
    }

    /** Returns the text with a plus before a rise. */
    public String signed() {
        return (value > 0 ? "+" : "") + text();
    }

    /** Returns "12.3 (11.9 to 12.7)". */
    public String range() {
        return rounded(value) + (hasWidth() ? " (" + rounded(low) + " to " + rounded(high) + ")" : "");
    }

    /** Returns a number with as many digits as this interval warrants. */
    public String rounded(double number) {
        return hasWidth() ? Numbers.decimals(number, Numbers.digitsFor((high - low) / 2)) : Numbers.plain(number);
    }
}
