package sapwalk.table.internal.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.BadInputException;

/** Numbers as people and spreadsheets write them. */
public final class NumberText {
    public static final long NOT_WHOLE = Long.MIN_VALUE;

    private static final int LONGEST = 64;
    private static final int LONGEST_WHOLE = 18;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?\\d{1,3}([,. '’])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d+)?");

    /** Every power of ten up to this one, and every number below it, is exact as a double. */
    private static final long EXACT = 1_000_000_000_000_000L;

    private NumberText() {}

    /** Returns the value of digits with an optional sign, or {@link #NOT_WHOLE}. */
    public static long whole(String text) {
        int start = signLength(text);
        if (text.length() == start || text.length() - start > LONGEST_WHOLE) {
            return NOT_WHOLE;
        }
        long value = 0;
        for (int i = start; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_WHOLE;
            }
            value = 10 * value + digit;
        }
        return text.charAt(0) == '-' ? -value : value;
    }

    /** Returns a whole number from 0 up, which the format calls for here. */
    public static long natural(String text, String meaning) {
        long value = whole(text);
        if (value < 0) {
            throw new BadInputException(meaning + " should stand here, not " + Words.quote(text) + ". Correct it.");
        }
        return value;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** Returns a finite number, or NaN. A lone comma is a decimal comma. */
    public static double parse(String text) {
        double simple = shortDecimal(text);
        if (!Double.isNaN(simple) || text.length() > LONGEST || !hasDigit(text)) {
            return simple;
        }
        String plain = text;
        if (!DECIMAL.matcher(plain).matches()) {
            plain = withPlainSigns(text);
            Matcher grouped = GROUPED.matcher(plain);
            if (!DECIMAL.matcher(plain).matches()) {
                if (!grouped.matches()) {
                    return Double.NaN;
                }
                plain = plain.replace(grouped.group(1), "");
            }
        }
        double value = Double.parseDouble(plain.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Turns typeset minus signs and dashes, and full-width digits and signs, into those of ASCII. */
    public static String withPlainSigns(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('‐', '-')
                .strip();
    }

    /** The common case, at once: the quotient of two exact doubles is rounded correctly. */
    private static double shortDecimal(String text) {
        long digits = 0;
        long scale = 0;
        boolean any = false;
        for (int i = signLength(text); i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' && scale == 0) {
                scale = 1;
            } else if (c >= '0' && c <= '9' && digits < EXACT / 10 && scale < EXACT) {
                digits = 10 * digits + (c - '0');
                scale *= 10;
                any = true;
            } else {
                return Double.NaN;
            }
        }
        return any ? (text.charAt(0) == '-' ? -1.0 : 1.0) * digits / Math.max(1, scale) : Double.NaN;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static int signLength(String text) {
        return text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    }
}
