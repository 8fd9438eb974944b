package sapwalk.fit.internal.receipts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.receipts.ColumnShape.Kind;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** Reads a column of dates. Whether the day or the month comes first is decided by the whole column. */
final class Dates {
    /** Three parts, of which the first or second may be a month's name, perhaps after the name of a weekday. */
    private static final Pattern PARTS =
            Pattern.compile("(?:\\p{L}+\\.?, |(?i:mon|tue|wed|thu|fri|sat|sun)\\w* )?(\\d{1,4}|\\p{L}{3,})(?:[-/., 年]+)"
                    + "(\\d\\d?|\\p{L}{3,})(?:st|nd|rd|th)?[-/., 月]+(\\d{1,4})(?:[T,. 日_].*)?");

    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)([T ].*|\\d{4}|\\d{6})?");
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "pt", "it", "nl", "id", "tr");
    private static final long SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final int SECONDS_A_DAY = 86_400;

    /** The places of the year, the month and the day. */
    private record Order(int year, int month, int day) {}

    private static final Order YEAR_FIRST = new Order(1, 2, 3);

    /** The day first, the month first and the year first. */
    private static final List<Order> ORDERS = List.of(new Order(3, 2, 1), new Order(3, 1, 2), YEAR_FIRST);

    private final Map<String, Integer> monthsByName = new HashMap<>();

    private Dates() {}

    /** Tells whether a cell is written as a date, with or without a time. */
    static boolean isDate(String cell) {
        return cell.length() >= 6
                && PARTS.matcher(cell).matches()
                && ORDERS.stream().anyMatch(order -> !Double.isNaN(new Dates().day(cell, order)));
    }

    /** Returns the first of some columns that holds dates, or else a place past the end of every row. */
    static int columnAmong(IntStream columns, List<TableRow> rows) {
        return columns.filter(column -> Kind.of(TableRow.column(rows, column)) == Kind.DATE)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /**
     * Returns each cell's day, counted from 1970, or NaN. Takes the order of day, month and year that fits the most
     * cells, and of several such orders the one that puts the dates closest together.
     */
    static double[] days(List<String> cells) {
        Dates dates = new Dates();
        return ORDERS.stream()
                .map(order -> cells.stream()
                        .mapToDouble(cell -> dates.day(cell, order))
                        .toArray())
                .min(Comparator.comparing(
                        (double[] days) ->
                                Arrays.stream(days).filter(Double::isFinite).summaryStatistics(),
                        Comparator.comparingLong((DoubleSummaryStatistics read) -> -read.getCount())
                                .thenComparingDouble(read -> read.getMax() - read.getMin())))
                .orElseThrow();
    }

    private double day(String cell, Order order) {
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            return day(compact, YEAR_FIRST);
        }
        Matcher parts = PARTS.matcher(cell);
        return parts.matches() ? day(parts, order) : dayOfNumber(NumberText.parse(cell));
    }

    private double day(Matcher parts, Order order) {
        long year = NumberText.whole(parts.group(order.year));
        long day = NumberText.whole(parts.group(order.day));
        if (year < 0 || day < 0 || parts.group(order.year).length() % 2 == 1) {
            return Double.NaN;
        }
        try {
            return LocalDate.of((int) (year < 100 ? 2000 + year : year), month(parts.group(order.month)), (int) day)
                    .toEpochDay();
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    /** Spreadsheets count days, and databases count seconds or milliseconds. Only the years near ours are taken. */
    private static double dayOfNumber(double number) {
        return Stream.of(number + SPREADSHEET_EPOCH, number / SECONDS_A_DAY, number / SECONDS_A_DAY / 1000)
                .filter(day -> day > 20 * 365 && day < 130 * 365)
                .map(Math::floor)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns 0 for what is no month. */
    private int month(String part) {
        long number = NumberText.whole(part);
        return number >= 0 ? (int) number : monthsByName.computeIfAbsent(Cells.plain(part), Dates::monthCalled);
    }

    private static int monthCalled(String start) {
        for (String language : LANGUAGES) {
            for (Month month : Month.values()) {
                if (Cells.plain(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
                        .startsWith(start)) {
                    return month.getValue();
                }
            }
        }
        return 0;
    }
}
