package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.XlsxParts.Sheet;

/** A sheet of an Excel workbook as tab-separated UTF-8 with a line for each row, so that it is read as any table is. */
final class Workbook extends InputStream {

    private static final int LOOKED_AT = 50;
    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n\\x00]+");

    private final XlsxParts book;

    /** The first of the fullest rows at the top of each sheet, which is its header if it has one. */
    private final Map<Sheet, List<String>> headers = new HashMap<>();

    private @Nullable SheetRows rows;
    private ByteBuffer line = ByteBuffer.allocate(0);
    private int width;

    Workbook(Path file) throws IOException {
        book = new XlsxParts(file);
    }

    /** Starts to read the sheet that is meant. Returns its name, and then those of the sheets that belong with it. */
    List<String> choose(Sheets wanted, Remarks remarks) {
        return orDamaged(() -> {
            book.load();
            for (Sheet sheet : book.sheets()) {
                headers.put(sheet, header(sheet));
            }
            List<Sheet> filled = narrow(book.sheets(), sheet -> !headerOf(sheet).isEmpty());
            List<Sheet> chosen = wanted.chosen().isPresent() ? List.of(named(wanted)) : guess(wanted, filled);
            List<Sheet> others =
                    filled.stream().filter(other -> !chosen.contains(other)).toList();
            if (!wanted.joinsSimilar() || wanted.chosen().isEmpty()) {
                remarks.note("Read the sheet" + (chosen.size() > 1 ? "s " : " ") + names(chosen)
                        + (others.isEmpty() ? "." : ", and not " + names(others) + "."));
            }
            rows = new SheetRows(book, chosen.get(0));
            rows.repeatMergedCells();
            return chosen.stream().map(Sheet::name).toList();
        });
    }

    private Sheet named(Sheets wanted) {
        String name = wanted.chosen().orElseThrow();
        List<Sheet> all = book.sheets();
        return Stream.concat(
                        all.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip())),
                        all.stream().filter(sheet -> all.indexOf(sheet) + 1 == NumberText.whole(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(wanted.key() + " is " + Words.quote(name)
                        + ", but there is no such sheet. Choose among " + names(all) + "."));
    }

    private List<Sheet> guess(Sheets wanted, List<Sheet> filled) {
        if (filled.stream().allMatch(sheet -> headerOf(sheet).isEmpty())) {
            throw new BadInputException("every sheet of the workbook is empty. Check that it is the right file.");
        }
        List<Sheet> visible = narrow(filled, Sheet::isVisible);
        List<Sheet> usual = narrow(visible, sheet -> sheet.name().strip().matches("(?i)" + wanted.usual()));
        // A sheet of notes has one cell in a row.
        List<Sheet> left = narrow(usual, sheet -> headerOf(sheet).size() > 1);
        List<Sheet> similar = visible.stream()
                .filter(sheet -> Set.copyOf(headerOf(sheet)).equals(Set.copyOf(headerOf(left.get(0)))))
                .toList();
        if (wanted.joinsSimilar() && similar.containsAll(left)) {
            return similar;
        }
        if (left.size() > 1) {
            throw new BadInputException("the table could be in any of the sheets " + names(left) + ". "
                    + (wanted.key().isEmpty()
                            ? "Save it as a file of its own."
                            : "Choose with " + wanted.key()
                                    + (wanted.joinsSimilar() ? ", once for each sheet." : ".")));
        }
        return left;
    }

    /** Returns the sheets that are likelier, or all if none is. */
    private static List<Sheet> narrow(List<Sheet> sheets, Predicate<Sheet> isLikelier) {
        List<Sheet> likelier = sheets.stream().filter(isLikelier).toList();
        return likelier.isEmpty() ? sheets : likelier;
    }

    private List<String> headerOf(Sheet sheet) {
        return headers.getOrDefault(sheet, List.of());
    }

    private List<String> header(Sheet sheet) throws IOException, XMLStreamException {
        SheetRows top = new SheetRows(book, sheet);
        List<String> fullest = List.of();
        int seen = 0;
        for (List<String> row = top.next(); row != null && seen < LOOKED_AT; row = top.next()) {
            List<String> filled = row.stream()
                    .filter(cell -> !cell.isBlank())
                    .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
                    .toList();
            fullest = filled.size() > fullest.size() ? filled : fullest;
            seen += filled.isEmpty() ? 0 : 1;
        }
        return fullest;
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(sheets.stream().map(Sheet::name).toList());
    }

    @Override
    public int read() throws IOException {
        return line.hasRemaining() || orDamaged(this::nextLine) ? line.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!line.hasRemaining() && !orDamaged(this::nextLine)) {
            return -1;
        }
        int count = Math.min(length, line.remaining());
        line.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private boolean nextLine() throws XMLStreamException {
        SheetRows sheet = requireNonNull(rows);
        int before = sheet.number();
        List<String> cells = sheet.next();
        if (cells == null) {
            return false;
        }
        width = Math.max(width, cells.size());
        cells.replaceAll(Workbook::asText);
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        String text = "\n".repeat(sheet.number() - before - 1) + String.join("\t", cells) + "\n";
        line = ByteBuffer.wrap(text.getBytes(UTF_8));
        return true;
    }

    private static String asText(String cell) {
        String text = BREAK.matcher(cell).replaceAll(" ").strip();
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Damage shows as faulty XML, or as a number or an index that is none. */
    private static <T> T orDamaged(Callable<T> step) {
        try {
            return step.call();
        } catch (BadInputException clear) {
            throw clear;
        } catch (Exception damage) {
            throw new BadInputException(
                    "the workbook is damaged, or of a kind that is not read. Save the sheet as CSV.", damage);
        }
    }
}
