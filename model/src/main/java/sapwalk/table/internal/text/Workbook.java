package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import sapwalk.BadInputException;

/** A sheet of an Excel workbook as tab-separated UTF-8 with a line for each row, so that it is read as any table is. */
final class Workbook extends InputStream {

    private static final int LOOKED_AT = 50;
    private static final int MOST_ROWS = 1 << 20;

    private final ReadableWorkbook book;
    private Iterator<Row> rows = Collections.emptyIterator();
    private ByteBuffer line = ByteBuffer.allocate(0);
    private int lines;
    private int width;

    Workbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ReadingOptions options = new ReadingOptions(zip.getEntry("xl/styles.xml") != null, false);
            book = orDamaged(() -> new ReadableWorkbook(file.toFile(), options));
        }
    }

    /** Starts to read the sheet that is meant, and returns its name. */
    String choose(Sheets wanted, Remarks remarks) throws IOException {
        List<Sheet> all = book.getSheets().toList();
        List<Sheet> filled = orDamaged(() -> withCells(all, 1));
        Sheet sheet = wanted.chosen().isPresent() ? named(wanted, all) : orDamaged(() -> guess(wanted, filled));
        List<Sheet> others =
                filled.stream().filter(other -> !other.equals(sheet)).toList();
        remarks.note("Read the sheet " + Words.quote(sheet.getName())
                + (others.isEmpty() ? "." : ", and not " + names(others) + "."));
        rows = orDamaged(() -> sheet.openStream().iterator());
        return sheet.getName();
    }

    private static Sheet named(Sheets wanted, List<Sheet> all) {
        String name = wanted.chosen().orElseThrow();
        return Stream.concat(
                        all.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip())),
                        all.stream().filter(sheet -> sheet.getIndex() + 1 == Numbers.whole(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(wanted.key() + " is " + Words.quote(name)
                        + ", but there is no such sheet. Choose among " + names(all) + "."));
    }

    private static Sheet guess(Sheets wanted, List<Sheet> filled) throws IOException {
        List<Sheet> left = narrow(
                filled,
                filled.stream()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList());
        left = narrow(
                left,
                left.stream()
                        .filter(sheet -> sheet.getName().strip().matches("(?i)" + wanted.usual()))
                        .toList());
        // A sheet of notes has one cell in a row.
        left = narrow(left, withCells(left, 2));
        if (left.isEmpty()) {
            throw new BadInputException("every sheet of the workbook is empty. Check that it is the right file.");
        }
        if (left.size() > 1) {
            throw new BadInputException("the table could be in any of the sheets " + names(left) + ". "
                    + (wanted.key().isEmpty()
                            ? "Save it as a file of its own."
                            : "Choose one with " + wanted.key() + "."));
        }
        return left.get(0);
    }

    private static List<Sheet> narrow(List<Sheet> sheets, List<Sheet> likelier) {
        return likelier.isEmpty() ? sheets : likelier;
    }

    /** Returns the sheets in which one of the first rows has so many cells filled. */
    private static List<Sheet> withCells(List<Sheet> sheets, int cells) throws IOException {
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> top = sheet.openStream()) {
                if (top.mapToLong(row -> row.stream()
                                .filter(cell -> !CellText.of(cell).isEmpty())
                                .count())
                        .filter(filled -> filled > 0)
                        .limit(LOOKED_AT)
                        .anyMatch(filled -> filled >= cells)) {
                    found.add(sheet);
                }
            }
        }
        return found;
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(sheets.stream().map(Sheet::getName).toList());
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

    private boolean nextLine() {
        if (!rows.hasNext()) {
            return false;
        }
        Row row = rows.next();
        int skipped = Math.max(0, Math.min(row.getRowNum(), MOST_ROWS) - lines - 1);
        lines += skipped + 1;
        width = Math.max(width, row.getCellCount());
        List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
        for (int column = 0; column < row.getCellCount(); column++) {
            cells.set(column, CellText.of(row.getCell(column)));
        }
        line = ByteBuffer.wrap(("\n".repeat(skipped) + String.join("\t", cells) + "\n").getBytes(UTF_8));
        return true;
    }

    /** The library meets damage with exceptions of many kinds. */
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
