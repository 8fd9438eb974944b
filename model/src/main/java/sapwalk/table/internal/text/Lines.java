package sapwalk.table.internal.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a file, with any line ends and a limit on their length. */
public final class Lines {
    private static final int LOOKAHEAD_CHARS = 1 << 20;

    private final TextFile text;
    private final char[] buffer = new char[1 << 16];
    private final Deque<String> ahead = new ArrayDeque<>();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;

    public Lines(TextFile text) {
        this.text = text;
    }

    /** Returns the next line, and makes it the one that a fault names. Returns null at the end. */
    public @Nullable String next() throws IOException {
        String line = ahead.isEmpty() ? read() : ahead.removeFirst();
        if (line == null) {
            text.blameFile();
        } else {
            text.blame(++number);
        }
        return line;
    }

    /** Returns the number of the last line given, counting from 1. */
    public long number() {
        return number;
    }

    /** Returns up to {@code count} of the coming lines, fewer if they are long. They are still to be read. */
    public List<String> peek(int count) throws IOException {
        long chars = 0;
        while (ahead.size() < count && chars < LOOKAHEAD_CHARS) {
            String line = read();
            if (line == null) {
                break;
            }
            ahead.add(line);
            chars += line.length();
        }
        return ahead.stream().limit(count).toList();
    }

    private @Nullable String read() throws IOException {
        StringBuilder spill = null;
        while (position < limit || fill()) {
            if (afterReturn) {
                afterReturn = false;
                position += buffer[position] == '\n' ? 1 : 0;
            }
            int start = position;
            int end = start;
            while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            position = end + 1;
            afterReturn = end < limit && buffer[end] == '\r';
            if (end < limit && spill == null) {
                return withoutMarks(new String(buffer, start, end - start));
            }
            spill = (spill == null ? new StringBuilder() : spill).append(buffer, start, end - start);
            if (spill.length() > Limits.LINE_LENGTH) {
                text.blame(number + ahead.size() + 1);
                throw Limits.exceeded("the line has too many characters", Limits.LINE_LENGTH);
            }
            if (end < limit) {
                return withoutMarks(spill.toString());
            }
        }
        return spill == null || spill.isEmpty() ? null : withoutMarks(spill.toString());
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = text.reader().read(buffer);
        return limit > 0;
    }

    /** Drops the byte-order mark of a file that was appended, and the end-of-file mark of DOS. */
    private static String withoutMarks(String line) {
        return !line.isEmpty() && (line.charAt(0) == '\uFEFF' || line.charAt(0) == 0x1A) ? line.substring(1) : line;
    }
}
