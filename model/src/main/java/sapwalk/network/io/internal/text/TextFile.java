package sapwalk.network.io.internal.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import sapwalk.BadInputException;
import sapwalk.internal.DecodingReader;
import sapwalk.internal.FileErrors;

/**
 * The text of an input file, unpacked and decoded. It knows which line is being read, and puts the file and that
 * line in front of any {@link BadInputException} that is thrown meanwhile.
 */
public final class TextFile {
    /** The work that is done on an open file. */
    public interface Reading<T> {
        T from(TextFile text) throws IOException;
    }

    private static final int HEAD = 1 << 16;

    private final DecodingReader decoded;
    private final PushbackReader reader;
    private final String head;
    private long line;

    private TextFile(DecodingReader decoded) throws IOException {
        this.decoded = decoded;
        char[] first = new char[HEAD];
        int length = Math.max(0, decoded.read(first));
        head = new String(first, 0, length);
        reader = new PushbackReader(decoded, HEAD);
        reader.unread(first, 0, length);
    }

    public static <T> T read(Path file, Optional<Charset> encoding, Reading<T> reading) {
        TextFile text = null;
        try (InputStream in = Unpacking.open(file)) {
            text = new TextFile(new DecodingReader(in, encoding));
            return reading.from(text);
        } catch (BadInputException fault) {
            throw fault.at(file + (text == null || text.line <= 0 ? "" : ", line " + text.line));
        } catch (ZipException | EOFException damaged) {
            throw new BadInputException(
                    file + ": the archive is damaged or cut short. Download or pack it again.", damaged);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Returns the start of the text, by which its format is known. It is still to be read. */
    public String head() {
        return head;
    }

    public Reader reader() {
        return reader;
    }

    public boolean guessedEncoding() {
        return decoded.guessedEncoding();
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
