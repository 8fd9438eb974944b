package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static sapwalk.table.internal.text.XlsxParts.attribute;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a workbook's sheet, with each cell as the text that it shows. */
final class SheetRows {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A cell that is merged with those below it, down to a row. */
    private record Merged(int column, int lastRow) {}

    private final XlsxParts book;
    private final XlsxParts.Sheet sheet;
    private final XMLStreamReader xml;
    private final Map<Integer, List<Merged>> mergedByFirstRow = new HashMap<>();
    private final Map<Merged, String> mergedTexts = new HashMap<>();
    private int number;

    SheetRows(XlsxParts book, XlsxParts.Sheet sheet) throws IOException, XMLStreamException {
        this.book = book;
        this.sheet = sheet;
        xml = book.open(sheet.part());
    }

    /** Makes a merged cell stand in each of its rows. A sheet lists those cells after its rows, so this takes a pass. */
    void repeatMergedCells() throws IOException, XMLStreamException {
        if (mentionsMergedCells()) {
            book.visit(sheet.part(), element -> {
                Matcher range =
                        RANGE.matcher(element.getLocalName().equals("mergeCell") ? attribute(element, "ref") : "");
                if (range.matches()) {
                    mergedByFirstRow
                            .computeIfAbsent(Integer.valueOf(range.group(2)), row -> new ArrayList<>())
                            .add(new Merged(column(range.group(1)), Integer.parseInt(range.group(3))));
                }
            });
        }
    }

    /** Searching the bytes is far quicker than parsing them. */
    private boolean mentionsMergedCells() throws IOException {
        String word = "mergeCell";
        try (InputStream in = book.bytes(sheet.part())) {
            String text = "";
            for (byte[] more = in.readNBytes(1 << 16); more.length > 0; more = in.readNBytes(1 << 16)) {
                text = text.substring(Math.max(0, text.length() - word.length())) + new String(more, ISO_8859_1);
                if (text.contains(word)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the number of the last row given, counting from 1. */
    int number() {
        return number;
    }

    /** Returns the cells of the next row that the sheet stores, or null at the end. */
    @Nullable
    List<String> next() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("row")) {
                number = (int) Math.max(number + 1, Math.min(MOST_ROWS, NumberText.whole(attribute(xml, "r"))));
                List<String> cells = new ArrayList<>();
                XlsxParts.visitInside(xml, element -> {
                    if (element.getLocalName().equals("c")) {
                        String place = attribute(element, "r");
                        put(cells, place.isEmpty() ? cells.size() : column(place), cell());
                    }
                });
                fillMerged(cells);
                return cells;
            }
        }
        return null;
    }

    private void fillMerged(List<String> cells) {
        mergedTexts.keySet().removeIf(merged -> merged.lastRow < number);
        mergedTexts.forEach((merged, text) -> put(cells, merged.column, text));
        for (Merged merged : mergedByFirstRow.getOrDefault(number, List.of())) {
            mergedTexts.put(merged, merged.column < cells.size() ? cells.get(merged.column) : "");
        }
    }

    private String cell() throws XMLStreamException {
        String type = attribute(xml, "t");
        CellFormat format = book.format(NumberText.whole(attribute(xml, "s")));
        Map<String, String> parts = new HashMap<>(4);
        XlsxParts.visitInside(xml, element -> {
            switch (element.getLocalName()) {
                case "v" -> parts.put("value", element.getElementText());
                case "is" -> parts.put("value", XlsxParts.richText(element));
                case "f" -> parts.put("formula", element.getElementText());
                default -> {}
            }
        });
        String value = parts.getOrDefault("value", "");
        if (value.isEmpty()) {
            // Programs write formulas without their results, and such a cell must not pass for an empty one.
            boolean savedEmpty = type.equals("str") && parts.containsKey("value");
            return parts.containsKey("formula") && !savedEmpty ? "=" + parts.get("formula") : "";
        }
        return switch (type) {
            case "s" -> unescaped(book.sharedString(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> unescaped(value);
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "e" -> "#N/A";
            case "d" -> CellFormat.showIsoDate(value);
            default -> format.show(value.strip());
        };
    }

    /** Workbooks write a character that XML lacks as _x000D_, and an underscore that could start that as _x005F_. */
    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Returns 0 for a place such as A7. */
    private static int column(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
            column = 26 * column + place.charAt(i) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new IllegalArgumentException("no sheet has a cell " + place);
            }
        }
        return column - 1;
    }
}
