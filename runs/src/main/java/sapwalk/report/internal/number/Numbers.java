package sapwalk.report.internal.number;

import java.math.BigDecimal;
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

    /** Returns a number that a user gave, with the digits that they gave. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Returns a share from 0 to 1 as a percentage. */
    public static String percent(double share, int digits) {
        return Double.isFinite(share) ? decimals(100 * share, digits) + "%" : "none";
    }

    /** Returns the number of decimals that shows two digits of an uncertainty. */
    static int digitsFor(double uncertainty) {
        return (int) Math.max(0, Math.min(10, 1 - Math.floor(Math.log10(Math.abs(uncertainty)))));
    }
}
