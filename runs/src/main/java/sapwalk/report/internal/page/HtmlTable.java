package sapwalk.report.internal.page;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in HTML. It tells the style sheet how wide it must be; in less room each row is shown as a list. */
final class HtmlTable {
    private static final Pattern NUMBER = Pattern.compile("([−+-]?[0-9][^\\p{L}]*(to [^\\p{L}]*)?|none|)");
    /** A longer word may be broken anywhere. */
    private static final int LONGEST_WORD = 30;
    /** Sentences read badly in a column of fewer letters. */
    private static final int NARROWEST_TEXT = 16;

    // In rem, for the widest usual font.
    private static final double LETTER = 0.56;
    private static final double BOLD_LETTER = 0.64;
    private static final double PADDING = 1;

    private final List<String> header;
    private final List<List<String>> rows;
    private final List<Boolean> numeric;

    HtmlTable(List<String> header, List<List<String>> rows) {
        this.header = header;
        this.rows = rows;
        numeric = IntStream.range(0, header.size())
                .mapToObj(column -> column > 0 && cells(column).allMatch(NUMBER.asMatchPredicate()))
                .toList();
    }

    String html() {
        return box("tight", String::length) + box("stacked", number -> longestWord(joined(number)))
                + "<table>\n<thead>" + row(this::heading) + "</thead>"
                + rows.stream()
                        .map(cells -> row(column -> cell(column, cells.get(column))))
                        .collect(Collectors.joining())
                + "</table></div></div>";
    }

    /** Opens a box with the width that the table needs, if a number needs so many letters. */
    private String box(String name, ToIntFunction<String> ofNumber) {
        double width = IntStream.range(0, header.size())
                .mapToDouble(column -> PADDING
                        + Math.max(
                                LETTER * letters(column, ofNumber),
                                BOLD_LETTER * longestWord(header.get(column).replace(".", ". "))))
                .sum();
        return String.format(Locale.ROOT, "<div class=\"%s\" style=\"--width: %.1frem\">", name, width);
    }

    private Stream<String> cells(int column) {
        return rows.stream().map(row -> row.get(column));
    }

    /** Returns how many letters the cells of a column need side by side. */
    private int letters(int column, ToIntFunction<String> ofNumber) {
        return cells(column)
                .mapToInt(cell -> cell.contains("\n")
                        ? longest(cell.lines())
                        : numeric.get(column) ? ofNumber.applyAsInt(cell) : lettersOfText(cell))
                .reduce(0, Math::max);
    }

    private static int lettersOfText(String cell) {
        return Math.max(Math.min(cell.length(), NARROWEST_TEXT), Math.min(longestWord(cell), LONGEST_WORD));
    }

    /** Lets a number's line break only before its interval. */
    private static String joined(String number) {
        return number.replace("± ", "±\u00a0").replace(" to ", "\u00a0to\u00a0");
    }

    private static int longestWord(String text) {
        return longest(Stream.of(text.split(" ", -1)));
    }

    private static int longest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    private String row(IntFunction<String> cell) {
        return IntStream.range(0, header.size()).mapToObj(cell).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** A parameter's key may break after a dot. */
    private String heading(int column) {
        String text = header.get(column);
        return "<th" + style(column, text) + ">" + Html.escape(text).replace(".", ".<wbr>") + "</th>";
    }

    private String cell(int column, String text) {
        return (numeric.get(column) ? joined(text) : text)
                .lines()
                .map(Html::escape)
                .collect(Collectors.joining(
                        "<br>",
                        "<td" + style(column, text) + " data-column=\"" + Html.escape(header.get(column)) + "\">",
                        "</td>"));
    }

    private String style(int column, String text) {
        return numeric.get(column) ? " class=\"number\"" : longestWord(text) > LONGEST_WORD ? " class=\"long\"" : "";
    }
}
