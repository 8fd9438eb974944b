package sapwalk.table.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * As much of a workbook's number format as is needed to write a number as it would stand in a text file.
 *
 * @param isMoment whether the number is a date or a time
 * @param leastDigits the format 000 shows the id 7 as 007
 */
record CellFormat(boolean isMoment, int leastDigits, boolean from1904) {
    static final CellFormat GENERAL = new CellFormat(false, 0, false);

    /** Excel shows 15 digits of the 17 that it stores. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern MIDNIGHT = Pattern.compile("T00:00(:00(\\.0+)?)?Z?$");
    private static final Pattern DATE = Pattern.compile("[^0#]*[dyhDYH].*");

    /** Takes the format's id, and its code unless it is built in. ECMA-376 lists the built-in ones in 18.8.30. */
    static CellFormat of(long id, String code, boolean from1904) {
        String bare = LITERAL.matcher(code).replaceAll("");
        boolean builtInMoment = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return new CellFormat(
                code.isEmpty() ? builtInMoment : DATE.matcher(bare).matches(),
                bare.matches("0+") ? bare.length() : 0,
                from1904);
    }

    String show(String stored) {
        if (!isMoment && leastDigits <= 1 && NumberText.whole(stored) >= 0) {
            return Long.toString(NumberText.whole(stored));
        }
        BigDecimal exact = new BigDecimal(stored);
        if (isMoment && exact.signum() >= 0 && exact.doubleValue() <= LAST_DAY) {
            return moment(exact.doubleValue());
        }
        BigDecimal number = (exact.scale() == 0 ? exact : exact.round(SHOWN)).stripTrailingZeros();
        if (Math.abs(number.scale()) > 2 * SHOWN.getPrecision()) {
            return number.toString();
        }
        // A fourth decimal keeps 1.299 from passing for thousands.
        String digits = number.toPlainString() + (number.scale() == 3 ? "0" : "");
        return "0".repeat(NumberText.whole(digits) >= 0 ? Math.max(0, leastDigits - digits.length()) : 0) + digits;
    }

    /** A time alone is stored as a part of day 0. */
    private String moment(double days) {
        LocalDateTime start = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        LocalDateTime moment = start.plusSeconds(Math.round(days * SECONDS_A_DAY));
        return days < 1 ? moment.toLocalTime().toString() : showIsoDate(moment.toString());
    }

    static String showIsoDate(String iso) {
        return MIDNIGHT.matcher(iso).replaceFirst("").replace('T', ' ');
    }
}
