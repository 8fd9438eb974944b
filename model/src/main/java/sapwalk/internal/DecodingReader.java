package sapwalk.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.BadInputException;

/**
 * Decodes text in whichever encoding it was saved. A byte-order mark decides first, then the caller, then the zero
 * bytes of UTF-16 or an XML declaration. What remains is UTF-8, in which any other byte is taken as Windows-1252.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int SNIFFED = 1024;
    private static final String SELDOM_WESTERN = "‚ƒ†‡ˆ‰‹˜›¨¯¸¦¬¤";
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private final CharsetDecoder decoder;
    private boolean ended;
    private long strays;
    private long foreignStrays;
    private boolean meaningless;
    private Optional<Charset> codePage = Optional.empty();

    public DecodingReader(InputStream in, Optional<Charset> encoding) throws IOException {
        this(in, encoding, false);
    }

    /** With {@code takesCodePage}, text that starts in one of the {@link LegacyEncodings} is read in that. */
    public DecodingReader(InputStream in, Optional<Charset> encoding, boolean takesCodePage) throws IOException {
        this.in = in;
        fillBytes();
        Optional<Charset> known = skipByteOrderMark().or(() -> encoding);
        Charset charset = known.orElseGet(this::sniff);
        if (takesCodePage && known.isEmpty() && charset.equals(UTF_8)) {
            codePage = LegacyEncodings.of(bytes);
        }
        decoder = codePage.orElse(charset).newDecoder();
    }

    /** Returns the code page that the text seems to be in, whether or not it is read in that. */
    public Optional<Charset> codePage() {
        return codePage;
    }

    /** Tells whether any byte so far was not UTF-8, and was taken as Windows-1252. */
    public boolean guessedEncoding() {
        return strays > 0;
    }

    /** Western words have an accent here and there, where other scripts have such bytes in a row, or odd ones. */
    public boolean doubtsItsGuess() {
        return meaningless || (foreignStrays > 1 && 2 * foreignStrays > strays);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !fillChars()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private Optional<Charset> skipByteOrderMark() {
        // UTF-32 comes first, since one of its marks starts with one of UTF-16's.
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")) {
            ByteBuffer mark = Charset.forName(name).encode("\uFEFF");
            if (bytes.limit() >= mark.limit() && bytes.slice(0, mark.limit()).equals(mark)) {
                bytes.position(mark.limit());
                return Optional.of(Charset.forName(name));
            }
        }
        return Optional.empty();
    }

    private Charset sniff() {
        int length = Math.min(SNIFFED, bytes.limit());
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > 1 + length / 32 && most > 4 * Math.min(zeros[0], zeros[1])) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        Matcher xml = XML_ENCODING.matcher(ISO_8859_1.decode(bytes.slice(0, length)));
        // A declaration of UTF-16 that can be read a byte at a time is out of date.
        boolean declared = xml.lookingAt() && !xml.group(1).matches("(?i)utf.*") && Charset.isSupported(xml.group(1));
        return declared ? Charset.forName(xml.group(1)) : UTF_8;
    }

    private void fillBytes() throws IOException {
        Cancellation.check();
        byte[] more = in.readNBytes(bytes.compact().remaining());
        ended = more.length < bytes.remaining();
        bytes.put(more).flip();
    }

    private boolean fillChars() throws IOException {
        chars.clear();
        while (chars.hasRemaining()) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError() && chars.hasRemaining()) {
                chars.put(strayByte());
            } else if (result.isUnderflow() && !ended) {
                fillBytes();
            } else {
                break;
            }
        }
        chars.flip();
        char[] decoded = chars.array();
        for (int i = chars.limit() - 1; i >= 0; i--) {
            if (decoded[i] == 0) {
                throw new BadInputException("it holds zero bytes, so it is damaged or is not text. Save it as text.");
            }
        }
        return chars.hasRemaining();
    }

    private char strayByte() {
        if (!decoder.charset().equals(UTF_8)) {
            throw new BadInputException("it is not valid " + decoder.charset() + " text. Save it as UTF-8.");
        }
        if (strays++ == 0) {
            int start = bytes.position();
            while (start > 0 && bytes.get(start - 1) < 0) {
                start--;
            }
            codePage = LegacyEncodings.of(bytes.slice(start, bytes.limit() - start));
        }
        boolean inRun = bytes.position() > 0 && bytes.get(bytes.position() - 1) < 0;
        byte stray = bytes.get();
        char known = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
        foreignStrays += inRun || SELDOM_WESTERN.indexOf(known) >= 0 ? 1 : 0;
        meaningless |= known == '\uFFFD';
        // Five bytes have no meaning there. They must still differ, or two ids could become one.
        return known == '\uFFFD' ? (char) (stray & 0xFF) : known;
    }
}
