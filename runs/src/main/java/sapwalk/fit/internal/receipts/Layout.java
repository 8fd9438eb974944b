package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.Map;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.TableRow;

/** The shapes that a table of receipts has. */
public enum Layout {
    /** A row for each purchase. */
    LINES,

    /** A row for each basket, which lists its products. */
    BASKETS,

    /** A row for each basket and a column for each product. */
    MATRIX;

    /** Titles may stand above a header. */
    static final int TOP_ROWS = 12;

    /** How files start that would pass for a table, and what they are. */
    static final List<Map.Entry<String, String>> OTHER_FORMATS = List.of(
            Map.entry(
                    "\\A[\\d ]++-1 [-\\d ]*-2 ?\\R",
                    "it is in SPMF's sequence format. Write each basket on its own line, without -1 and -2."),
            Map.entry("(?im)^@relation\\s", "it is an ARFF file. Save it as CSV, as Weka's ArffViewer can."),
            Map.entry(
                    "\\A(?:[#%@].*+\\R++)*+\\d[\\d ]*+:[\\d.]++:\\d[\\d. ]*+\\R",
                    "it is in SPMF's utility format. Keep the part of each line before its first colon."),
            Map.entry(
                    "\\A.*+\\R(?:(?:[dcs]|discrete|continuous|string)\\t)++(?:[dcs]|discrete|continuous|string)\\R",
                    "it has Orange's header rows. Remove the second and the third row."),
            Map.entry(
                    "\\A\\s*+(?:\\[?\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+\\[)",
                    "it is JSON. Convert it to CSV, as with pandas' read_json(...).to_csv(...)."),
            Map.entry("(?i)\\A\\s*+<(?:[?!]|html|table)", "it is XML or a web page. Save the table as CSV or .xlsx."),
            Map.entry("\\Aversion https://git-lfs", "it is a Git LFS pointer. Fetch the file with git lfs pull."));

    /** A table that is nothing else has a row for each purchase, whatever its columns are called. */
    static Layout of(List<TableRow> rows, Reading reading) {
        if (BasketRows.hasNumberedHeader(rows) && reading.columns().isEmpty() && !MatrixRows.fits(rows)) {
            return BASKETS;
        }
        if (!reading.columns().isEmpty() || rows.stream().limit(TOP_ROWS).anyMatch(Layout::namesPurchases)) {
            return LINES;
        }
        return MatrixRows.fits(rows) ? MATRIX : BasketRows.fits(rows) ? BASKETS : LINES;
    }

    /** Beside its products, a matrix too may have an order's number and date. */
    private static boolean namesPurchases(TableRow row) {
        List<Heading> known = row.filled().stream()
                .limit(100)
                .map(Heading::of)
                .filter(Heading::isKnown)
                .toList();
        boolean product = known.stream().anyMatch(heading -> Role.PRODUCT.hint(heading) > Role.PLAIN - 1);
        boolean amount =
                known.stream().anyMatch(heading -> Role.QUANTITY.hint(heading) > 0 || Role.PRICE.hint(heading) > 0);
        return known.size() > 1 && (product || (amount && 2 * known.size() >= row.width()));
    }
}
