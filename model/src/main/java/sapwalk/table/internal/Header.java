package sapwalk.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;

/**
 * What stands above a table's data: titles, a count line and the names of the columns, each of which may be missing.
 * This is the one place that decides whether a row is a header.
 *
 * @param names the names of the columns, or none
 * @param row the row that has the names, unless they are in a comment
 * @param titles the other rows that were skipped
 * @param countLine the title that is just a few whole numbers, of which nothing has been said yet
 */
public record Header(List<String> names, Optional<TableRow> row, List<TableRow> titles, Optional<TableRow> countLine) {
    private static final int MOST_ROWS = 30;

    /** So many rows that look like data may yet be titles, if names that the reader knows follow them. */
    private static final int DOUBTFUL_TITLES = 2;

    /**
     * Reads up to the first row of data, and says what it skipped.
     *
     * @param given true if the table must have a header, and false if its first row is data
     */
    public static Header read(Table table, Optional<Boolean> given, Vocabulary vocabulary) {
        if (!given.orElse(true)) {
            return new Header(List.of(), Optional.empty(), List.of(), Optional.empty());
        }
        if (table.isOwn()) {
            TableRow first = table.sample().get(0);
            table.skip(1);
            return new Header(first.cells(), Optional.of(first), List.of(), Optional.empty());
        }
        List<RowLikeness> top = judgeTop(table, vocabulary);
        RowLikeness data = top.stream().filter(Header::isData).findFirst().orElse(null);
        RowLikeness header = header(top, table.separator() == Separator.SPACES);
        List<String> commented = header == null ? namesInComment(table, vocabulary) : List.of();
        if (header == null && given.isPresent() && commented.isEmpty()) {
            header = data == null ? top.get(0) : data;
        }
        List<RowLikeness> above =
                top.subList(0, header != null ? top.indexOf(header) + 1 : Math.max(0, top.indexOf(data)));
        Remarks remarks = table.remarks();
        List<TableRow> titles = new ArrayList<>();
        TableRow countLine = null;
        for (RowLikeness skipped : above) {
            String role = skipped.equals(header) ? " as the header." : " as a title.";
            if (skipped.isCount() && countLine == null) {
                countLine = skipped.row();
            } else if (skipped.mayBeData() && given.isEmpty()) {
                remarks.warn("Skipped " + skipped.row().describe() + role + " If it is data, "
                        + vocabulary.remedy(false) + ".");
            } else {
                remarks.note("Took " + skipped.row().describe() + role);
            }
            if (!skipped.equals(header)) {
                titles.add(skipped.row());
            }
        }
        table.skip(above.size());
        if (header == null) {
            if (data != null && commented.isEmpty() && data.mayBeHeader()) {
                remarks.warn("Read " + data.row().describe() + " as data. If it is a header, " + vocabulary.remedy(true)
                        + ".");
            }
            return new Header(commented, Optional.empty(), titles, Optional.ofNullable(countLine));
        }
        if (!header.row().filled().stream().allMatch(NumberText::isNumber)) {
            table.skipCopiesOf(header.row());
        }
        return new Header(
                withRowNames(header.row(), table), Optional.of(header.row()), titles, Optional.ofNullable(countLine));
    }

    private static List<RowLikeness> judgeTop(Table table, Vocabulary vocabulary) {
        List<TableRow> rows = table.sample();
        List<RowLikeness> top = new ArrayList<>();
        for (int i = 0; i < Math.min(rows.size(), MOST_ROWS); i++) {
            top.add(new RowLikeness(rows.get(i), rows.subList(i + 1, rows.size()), table, vocabulary));
            if (top.stream().filter(Header::isData).count() > DOUBTFUL_TITLES) {
                break;
            }
        }
        return top;
    }

    private static boolean isData(RowLikeness row) {
        return !row.isHeader() && !row.isTitle();
    }

    /** A faulty row below a header is unlike the rest too, so only more names that are known outdo a header. */
    private static @Nullable RowLikeness header(List<RowLikeness> top, boolean spaced) {
        RowLikeness header = null;
        boolean belowData = false;
        for (RowLikeness row : top) {
            if (row.isHeader() && !(row.isLast() && (belowData || header != null))) {
                int known = header == null ? -1 : header.known();
                // With spaces, any title of so many words looks like a header.
                boolean better = row.known() > known || (spaced && row.known() == known && !row.mayBeData());
                if (better
                        && (header == null || !header.isSure() || row.isSure())
                        && (!belowData || (known < 2 && row.known() >= 2))) {
                    header = row;
                }
            }
            belowData |= isData(row);
        }
        return header;
    }

    /** R's write.table quotes the header, and has no name in it for the row names that lead each row. */
    private static List<String> withRowNames(TableRow header, Table table) {
        List<TableRow> rows = table.sample();
        boolean rowNames = table.separator() != Separator.COMMA
                && header.text().startsWith("\"")
                && !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && rows.stream().allMatch(row -> row.text().startsWith("\"") && row.width() > header.width())
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        int width = rows.stream().mapToInt(TableRow::width).reduce(header.width(), Math::max);
        return Stream.concat(rowNames ? Stream.of("") : Stream.empty(), header.cells().stream())
                .limit(width)
                .toList();
    }

    /** SNAP and NumPy write the header as the last comment, and people head a column of row numbers with #. */
    private static List<String> namesInComment(Table table, Vocabulary vocabulary) {
        if (table.commentsAbove().isEmpty()) {
            return List.of();
        }
        TableRow last = table.commentsAbove().get(table.commentsAbove().size() - 1);
        List<String> all = last.width() > 1 ? last.filled() : Splitter.SPACES.cells(last.cell(0));
        boolean numbered = last.width() > 1 && last.cell(0).isEmpty();
        List<String> cells = numbered && all.size() > table.width() ? all.subList(1, all.size()) : all;
        long known = IntStream.range(0, cells.size())
                .filter(column -> vocabulary.isName(cells, column))
                .count();
        boolean names = cells.size() >= table.width()
                && (cells.size() == table.width() || table.separator() != Separator.SPACES)
                && (numbered || 2 * known > cells.size())
                && cells.stream().noneMatch(NumberText::isNumber);
        if (names) {
            table.takeAsHeader(last);
        }
        return names ? cells : List.of();
    }
}
