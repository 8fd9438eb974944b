package sapwalk.report.internal.chart;

import sapwalk.report.internal.number.Interval;

/** A value at x, with an interval from low to high. Both ends are NaN where there is none. */
public record Point(double x, double y, double low, double high) {
    public static Point at(double x, double y) {
        return new Point(x, y, Double.NaN, Double.NaN);
    }

    public static Point at(double x, Interval y) {
        return new Point(x, y.value(), y.low(), y.high());
    }

    /** Returns a point whose interval reaches equally far to each side. */
    public static Point at(double x, double y, double reach) {
        return new Point(x, y, y - reach, y + reach);
    }
}
