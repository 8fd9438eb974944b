package sapwalk.report.internal.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns plain text into HTML. */
final class Html {
    private static final Pattern NUMBER = Pattern.compile("([−+-]?[0-9][^\\p{L}]*(to [^\\p{L}]*)?|none|)");

    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cc}", " ");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    /** Aligns columns of numbers to the right. */
    static String table(List<String> header, List<List<String>> rows) {
        boolean[] numeric = new boolean[header.size()];
        for (int i = 1; i < numeric.length; i++) {
            int column = i;
            numeric[i] = rows.stream()
                    .allMatch(row -> NUMBER.matcher(row.get(column)).matches());
        }
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n").append(row("th", header, numeric));
        rows.forEach(row -> html.append(row("td", row, numeric)));
        return html.append("</table></div>").toString();
    }

    private static String row(String tag, List<String> cells, boolean[] numeric) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i).lines().map(Html::escape).collect(Collectors.joining("<br>"));
            html.append("<" + tag + (numeric[i] ? " class=\"number\">" : ">") + cell + "</" + tag + ">");
        }
        return html.append("</tr>\n").toString();
    }
}
