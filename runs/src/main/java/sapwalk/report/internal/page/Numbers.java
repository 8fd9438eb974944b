package sapwalk.report.internal.page;

import java.util.Locale;

/** Numbers as a reader wants them, the same in every locale. NaN is "none". */
public final class Numbers {
    private Numbers() {}

    public static String decimals(double value, int digits) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,." + digits + "f", value).replace('-', '−')
                : "none";
    }

    /** Returns about four significant digits, and a whole number as it is. */
    public static String plain(double value) {
        return decimals(value, value == Math.rint(value) ? 0 : digitsFor(value / 100));
    }

    /** Returns {@code value ± reach} with as many digits as the reach warrants, or the value where there is none. */
    public static String plusMinus(double value, double reach) {
        if (!(reach > 0 && Double.isFinite(reach + value))) {
            return plain(value);
        }
        return decimals(value, digitsFor(reach)) + " ± " + decimals(reach, digitsFor(reach));
    }

    /** Returns such as "1 run" or "1,000 runs". */
    public static String count(long number, String thing) {
        return decimals((double) number, 0) + " " + thing + (number == 1 ? "" : "s");
    }

    private static int digitsFor(double precision) {
        return (int) Math.max(0, Math.min(10, 1 - Math.floor(Math.log10(Math.abs(precision)))));
    }
}
