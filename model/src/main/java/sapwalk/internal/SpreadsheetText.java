package sapwalk.internal;

import java.util.regex.Pattern;

/** Keeps a user's text from running as a formula when a CSV file is opened in a spreadsheet. */
public final class SpreadsheetText {
    private static final Pattern NUMBER = Pattern.compile("[+-](\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Spreadsheets for East Asian languages take the full-width signs too. */
    private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

    private SpreadsheetText() {}

    /** Puts an apostrophe before {@code =SUM(A1)} and its like. Numbers such as {@code -5} stay as they are. */
    public static String protect(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #protect}. */
    public static String restore(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which already has one gets another and can be restored. */
    private static boolean isFormula(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return start < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
                && !NUMBER.matcher(text).region(start, text.length()).matches();
    }
}
