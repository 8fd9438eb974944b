package sapwalk.products.internal.io;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * A column of numbers as people write them. Whether 1.299 and 1,299 have decimals or thousands is decided by the
 * column's other cells.
 */
public final class Amounts {
    private static final String UNIT = "\\p{Lu}{0,2}\\p{Sc}|\\p{L}{1,7}\\.?";
    private static final Pattern MONEY = Pattern.compile(
            "([-+]?) ?(" + UNIT + ")? ?([-+]?[.,]?\\d(?:[\\d., '’]*\\d)?)(?:[.,]-{1,2})? ?(" + UNIT + ")?");
    private static final Pattern CURRENCY_WORD =
            Pattern.compile("(?iu)(kr|zł|kč|ft|s?fr|rs?|rp|rm|tl|lei|лв|руб|р|грн|円|元|원|euros?|dollars?|pounds?)\\.?");

    /** These are written with a decimal point wherever they lead the number. */
    private static final Set<String> WITH_POINT = Set.of("$", "US$", "£", "¥", "₹");

    private static final Set<String> WITHOUT_CENTS = Set.of("RP", "IDR", "₫", "VND", "₩", "원", "円", "CLP");

    private static final Pattern CODE = Pattern.compile("\\p{L}+[ -]?\\d+|\\d+\\p{L}+");
    private static final Pattern POINT = form("\\.", ",");
    private static final Pattern COMMA = form(",", "\\.");

    /** The values of a cell if it has a decimal point, and if it has a decimal comma. Either may be NaN. */
    private record Readings(double point, double comma, String currency) {
        static final Readings NONE = new Readings(Double.NaN, Double.NaN, "");
    }

    private final boolean money;
    private boolean hasPoints;
    private boolean hasCommas;
    private boolean prefersDecimals;
    private String currency = "";

    /** Looks at all cells of a column. Only money may have a currency. */
    public Amounts(List<String> cells, boolean money) {
        this.money = money;
        List<Readings> all = cells.stream().map(cell -> readings(cell, money)).toList();
        hasPoints = all.stream().anyMatch(cell -> !Double.isNaN(cell.point) && Double.isNaN(cell.comma));
        hasCommas = all.stream().anyMatch(cell -> Double.isNaN(cell.point) && !Double.isNaN(cell.comma));
    }

    /** India groups all but the last three digits in twos. */
    private static Pattern form(String decimal, String group) {
        return Pattern.compile("[-+]?(\\d*|[1-9]\\d{0,2}(" + group + "\\d\\d){0,9}([ '’" + group + "]\\d{3}){1,9})("
                + decimal + "\\d+)?");
    }

    /** Goes by another column of the table where this one does not show how numbers are written. */
    Amounts orAs(Amounts other) {
        if (!hasPoints && !hasCommas) {
            hasPoints = other.hasPoints;
            hasCommas = other.hasCommas;
        }
        return this;
    }

    /** Programs write means and weights such as 1.125, so a point is a decimal point unless the column shows otherwise. */
    double readComputed(String cell) {
        return cell.contains(",") || hasCommas ? read(cell) : NumberText.parse(cell);
    }

    /** Takes 1.000 for one, and not for a thousand, where the column does not show which it is. Scales write so. */
    public void preferDecimals() {
        prefersDecimals = true;
    }

    /** Tells whether a cell is a number, perhaps with a currency. R100 and CUP 2 are likelier to be codes. */
    public static boolean isAmount(String cell) {
        Readings value = readings(cell, true);
        return !(Double.isNaN(value.point) && Double.isNaN(value.comma))
                && !CODE.matcher(cell).matches();
    }

    /** Returns a cell's likeliest value, or NaN if it is no number. Unlike {@link #read}, it refuses nothing. */
    public double guess(String cell) {
        Readings value = readings(cell, money);
        return Double.isNaN(value.point) || (hasCommas && !Double.isNaN(value.comma)) ? value.comma : value.point;
    }

    /** Returns a cell's value, or NaN if it is no number. */
    public double read(String cell) {
        Readings value = readings(cell, money);
        if (!value.currency.isEmpty()) {
            if (!currency.isEmpty() && !currency.equals(value.currency)) {
                throw new BadInputException(Words.quote(cell) + " is not in " + Words.quote(currency)
                        + ", as the prices above it are. Give all prices in one currency, written one way.");
            }
            currency = value.currency;
        }
        if (Double.isNaN(value.point) || Double.isNaN(value.comma) || value.point == value.comma) {
            return Double.isNaN(value.point) ? value.comma : value.point;
        }
        if (hasPoints == hasCommas && (prefersDecimals || WITHOUT_CENTS.contains(value.currency))) {
            return Math.abs(value.point) < Math.abs(value.comma) == prefersDecimals ? value.point : value.comma;
        }
        if (hasPoints == hasCommas) {
            throw new BadInputException(Words.quote(cell) + " may have decimals or thousands, and its column does not"
                    + " show which. Write thousands with digits alone, or add a 0 to the decimals.");
        }
        return hasPoints ? value.point : value.comma;
    }

    private static Readings readings(String cell, boolean money) {
        long whole = NumberText.whole(cell);
        if (whole != NumberText.NOT_WHOLE) {
            return new Readings((double) whole, (double) whole, "");
        }
        Matcher parts = MONEY.matcher(NumberText.withPlainSigns(cell));
        if (cell.length() > 64 || !parts.matches()) {
            double exponential = NumberText.parse(cell);
            return new Readings(exponential, exponential, "");
        }
        String before = Objects.toString(parts.group(2), "");
        String after = Objects.toString(parts.group(4), "");
        if (!Stream.of(before, after).allMatch(unit -> unit.isEmpty() || (money && isCurrency(unit)))) {
            return Readings.NONE;
        }
        String number = parts.group(1) + parts.group(3);
        double point = POINT.matcher(number).matches() ? NumberText.parse(number.replaceAll("[, '’]", "")) : Double.NaN;
        double comma = COMMA.matcher(number).matches() ? NumberText.parse(number.replaceAll("[. '’]", "")) : Double.NaN;
        String unit =
                (before.isEmpty() ? after : before).toUpperCase(Locale.ROOT).replace(".", "");
        return new Readings(
                point,
                WITH_POINT.contains(before) && !Double.isNaN(point) && point != comma ? Double.NaN : comma,
                unit.replaceFirst("^EUR(OS?)?$", "€")
                        .replaceFirst("^US[D$]$", "\\$")
                        .replace("GBP", "£"));
    }

    private static boolean isCurrency(String unit) {
        return Character.getType(unit.charAt(unit.length() - 1)) == Character.CURRENCY_SYMBOL
                || CURRENCY_WORD.matcher(unit).matches()
                || Currency.getAvailableCurrencies().stream()
                        .anyMatch(known -> known.getCurrencyCode().equalsIgnoreCase(unit));
    }

    /** Returns a number of units. */
    int units(String cell, String remedy) {
        double units = read(cell);
        if (units < 0 || units != (int) units) {
            throw new BadInputException("units must be a whole number from 0 to " + Integer.MAX_VALUE + ", not "
                    + Words.quote(cell) + "." + remedy);
        }
        return (int) units;
    }
}
