package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.internal.DecodingReader;
import sapwalk.internal.FileErrors;

/**
 * The text of an input file, unpacked and decoded. It knows which line is being read, and puts the file and that
 * line in front of any {@link BadInputException} that is thrown meanwhile. A workbook's lines are the rows of a sheet.
 */
public final class TextFile {
    /** The work that is done on an open file. */
    public interface Reading<T> {
        T from(TextFile text) throws IOException;
    }

    /**
     * How a file is to be opened.
     *
     * @param encodingKey the key or option by which the user names an encoding, or "" if there is none
     * @param takesCodePage whether a code page that is recognised is used, or only named in a warning. A scenario's
     *     files are never decoded anew, since its results depend on the order of its ids.
     */
    public record Options(Sheets sheets, Optional<Charset> encoding, String encodingKey, boolean takesCodePage) {
        /** For a file that has no options of its own; see {@link Sheets#usual}. */
        public static Options usualSheets(String names) {
            return new Options(Sheets.usually(names), Optional.empty(), "", false);
        }
    }

    private static final int HEAD = 1 << 16;

    /** The header of a table that {@code fit} writes. It has no quotes, while each text below it has. */
    private static final Pattern OWN_HEADER = Pattern.compile(
            "(source,target|product,replacement),weight[\\w,]*+\\R(\".*\",\"|\\z)"
                    + "|id,(\\w++,){0,9}appeal,appeal_1[\\w,]*+\\R\"",
            Pattern.UNIX_LINES);

    private final Path file;
    private final Unpacking packing;
    private final Remarks remarks;
    private final PushbackReader reader;
    private final String head;
    private final boolean isOwn;
    private long line;

    private TextFile(Path file, Unpacking packing, Reader decoded, Remarks remarks) throws IOException {
        this.file = file;
        this.packing = packing;
        this.remarks = remarks;
        char[] first = new char[HEAD];
        int length = Math.max(0, decoded.read(first));
        head = new String(first, 0, length);
        isOwn = OWN_HEADER.matcher(head).lookingAt();
        reader = new PushbackReader(decoded, HEAD);
        reader.unread(first, 0, length);
    }

    /** Opens a file for the time of the reading. What there is to say of it goes to {@code remarks}. */
    public static <T> T read(Path file, Options options, Remarks remarks, Reading<T> reading) {
        Unpacking packing = new Unpacking(file, options.sheets(), remarks);
        TextFile text = null;
        try (InputStream in = packing.open()) {
            boolean isSheet = packing.sheet().isPresent();
            DecodingReader decoded =
                    new DecodingReader(in, isSheet ? Optional.of(UTF_8) : options.encoding(), options.takesCodePage());
            text = new TextFile(file, packing, decoded, remarks);
            T result = reading.from(text);
            if (!isSheet && options.sheets().chosen().isPresent()) {
                remarks.warn("The file is no workbook, so " + options.sheets().key() + " has no effect on it.");
            }
            if (text.isOwn) {
                remarks.dropNotes();
            }
            reportEncoding(decoded, options.encodingKey(), remarks);
            return result;
        } catch (BadInputException fault) {
            throw fault.at(file
                    + packing.sheet()
                            .map(name -> ", sheet " + Words.quote(name))
                            .orElse("")
                    + (text == null || text.line <= 0 ? "" : ", line " + text.line));
        } catch (IOException unreadable) {
            throw packing.isPacked()
                    ? new BadInputException(
                            file + ": the file is cut short or damaged. Download or save it again.", unreadable)
                    : FileErrors.cannotRead(file, unreadable);
        }
    }

    private static void reportEncoding(DecodingReader decoded, String key, Remarks remarks) {
        String remedy = key.isEmpty() ? "save the file as UTF-8." : "set " + key + ".";
        Optional<String> codePage = decoded.codePage().map(TextFile::usualName);
        if (decoded.guessedEncoding()) {
            remarks.note("Took the bytes that are not UTF-8 as Windows-1252. For another encoding, " + remedy);
        } else if (codePage.isPresent()) {
            remarks.warn("Read the text as " + codePage.get() + ". If the names look garbled, " + remedy);
        }
        if (decoded.doubtsItsGuess() || (decoded.guessedEncoding() && codePage.isPresent())) {
            remarks.warn("The ids or names do not look like Windows-1252, and may be garbled. To mend that, "
                    + (key.isEmpty()
                            ? remedy
                            : "try " + key + "=" + codePage.orElse("GBK, Shift_JIS or windows-1251") + "."));
        }
    }

    private static String usualName(Charset codePage) {
        return codePage.name().replaceFirst("^x-", "");
    }

    /** Returns the file's name, without its folder. */
    public String name() {
        return String.valueOf(file.getFileName());
    }

    /** Tells whether the text is a workbook's sheet, which has tabs between its cells. */
    public boolean isSheet() {
        return packing.sheet().isPresent();
    }

    /** Returns the workbook's other sheets that have this one's header, if {@link Sheets#joinsSimilar} asked for them. */
    public List<String> similarSheets() {
        return packing.similarSheets();
    }

    /** Tells whether sapwalk wrote the file. Nothing about it is then guessed, and nothing is noted of how it was read. */
    public boolean isOwn() {
        return isOwn;
    }

    /** Returns the start of the text, by which its format is known. It is still to be read. */
    public String head() {
        return head;
    }

    /** Refuses a text whose start matches any of these regular expressions, with the message that goes with it. */
    public void refuse(List<Map.Entry<String, String>> messagesByPattern) {
        for (Map.Entry<String, String> refusal : messagesByPattern) {
            if (Pattern.compile(refusal.getKey()).matcher(head).find()) {
                throw new BadInputException(refusal.getValue());
            }
        }
    }

    public Reader reader() {
        return reader;
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Makes this the line that a fault names. */
    public void blame(long line) {
        this.line = line;
    }

    /** Makes a fault name the file as a whole. */
    public void blameFile() {
        line = 0;
    }
}
