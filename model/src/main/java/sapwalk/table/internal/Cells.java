package sapwalk.table.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import sapwalk.table.internal.text.NumberText;

/** What a cell means in a table of any kind. */
public final class Cells {
    private static final int LONGEST_MISSING = 7;
    private static final Set<String> MISSING = Set.of(
            ".", "NA", "N/A", "n/a", "n.a.", "#N/A", "#NV", "<NA>", "NaN", "nan", "NAN", "NULL", "null", "None", "-nan",
            "\\N", "#DIV/0!", "#NUM!", "#REF!", "#VALUE!", "#NAME?", "#NULL!");
    private static final Set<String> YES = Set.of(
            "1",
            "true",
            "t",
            "yes",
            "y",
            "x",
            "✓",
            "wahr",
            "ja",
            "vrai",
            "oui",
            "verdadero",
            "sí",
            "si",
            "sim",
            "да",
            "是");
    private static final Set<String> NO = Set.of(
            "0", "false", "f", "no", "n", "?", "-", "falsch", "nein", "faux", "non", "falso", "não", "nee", "нет", "否");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub|row|col|column|overall)?(totals?|sum)(result|général|general)?|all|overall|mean|average|summe|gesamt(summe|ergebnis)?"
                    + "|totale|totaal|somme|suma|итого|合计|总计|合計");

    private Cells() {}

    /** Tells whether the cell is empty, or is how R, pandas, a database or a spreadsheet writes that it has no value. */
    public static boolean isMissing(String cell) {
        // This is asked of millions of ids, which are long or start with a digit.
        return cell.isEmpty()
                || (cell.length() <= LONGEST_MISSING && !Character.isDigit(cell.charAt(0)) && MISSING.contains(cell));
    }

    public static boolean isYes(String cell) {
        return YES.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNo(String cell) {
        return NO.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Tells whether the cell is the label of a row or column that sums up the others. */
    public static boolean isTotal(String cell) {
        return is(TOTAL, cell);
    }

    /** Returns the letters and digits of a name, in lower case. */
    public static String plain(String name) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Tells whether two names are the same but for case and punctuation. */
    public static boolean same(String name, String other) {
        return plain(name).isEmpty() ? name.equals(other) : plain(name).equals(plain(other));
    }

    /** Tells whether the {@link #plain} form of a name matches the pattern. */
    public static boolean is(Pattern meaning, String name) {
        return name.length() < 64 && meaning.matcher(plain(name)).matches();
    }

    /** Tells whether the cell is a number, or is of digits and no letters as a date or a price is. */
    static boolean isFigure(String cell) {
        return NumberText.isNumber(cell) || (cell.chars().anyMatch(Character::isDigit) && !hasLetter(cell));
    }

    static boolean hasLetter(String cell) {
        return cell.codePoints().anyMatch(Character::isLetter);
    }
}
