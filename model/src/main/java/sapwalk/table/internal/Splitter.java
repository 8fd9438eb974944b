package sapwalk.table.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.params.FileKeys.Separator;

/** Cuts a line into cells. Quoted cells are kept as they are, and the others lose the spaces around them. */
public final class Splitter {
    public static final Splitter SPACES = new Splitter(Separator.SPACES, '"');

    private final Separator separator;
    private final char mark;
    private final char quote;

    Splitter(Separator separator, char quote) {
        this.separator = separator;
        this.quote = quote;
        mark = switch (separator) {
            case COMMA -> ',';
            case SEMICOLON -> ';';
            case TAB -> '\t';
            case BAR -> '|';
            case SPACES, AUTO -> ' ';
        };
    }

    public Separator separator() {
        return separator;
    }

    /** Returns the cells of a line that stands alone. A quote that is never closed is part of its cell. */
    public List<String> cells(String line) {
        List<String> cells = new ArrayList<>(4);
        split(line, cells, false);
        return cells;
    }

    /** Returns the cells, or null if a quoted cell goes on in the next line. */
    @Nullable
    List<String> cellsIfComplete(String line) {
        List<String> cells = new ArrayList<>(4);
        return split(line, cells, mark != ' ' && quote == '"') ? cells : null;
    }

    private boolean split(String text, List<String> cells, boolean mayGoOn) {
        // Text from web pages has no-break spaces, which nobody can tell from plain ones.
        String line = mark != ' ' && text.indexOf('\u00A0') >= 0 ? text.replace('\u00A0', ' ') : text;
        int end = -1;
        while (end < line.length()) {
            int start = skipPadding(line, end + 1);
            char first = start < line.length() ? line.charAt(start) : mark;
            if (mark == ' ' && (start == line.length() || (cells.size() >= 2 && startsComment(line, start)))) {
                break;
            }
            int close = first == quote ? closingQuote(line, start) : -1;
            if (first == quote && close < 0 && mayGoOn) {
                return false;
            }
            if (close >= 0 && endsCell(line, close + 1)) {
                cells.add(unescape(line.substring(start + 1, close)));
                end = endOfCell(line, close + 1);
            } else if (close >= 0 && line.lastIndexOf('\n', close) > start) {
                // A stray quote was "closed" by one that opens a cell in a later line.
                throw unclosedQuote();
            } else {
                // NetworkX writes a link's attributes as a Python dict, separators and all.
                boolean dict = first == '{'
                        && cells.size() == 2
                        && line.stripTrailing().endsWith("}");
                end = dict ? line.length() : endOfCell(line, start);
                cells.add(trimmed(line, start, end));
            }
        }
        return true;
    }

    static BadInputException unclosedQuote() {
        return new BadInputException("a quote opens in this row and is never closed. Close it, or remove it.");
    }

    private static boolean startsComment(String line, int start) {
        return line.charAt(start) == '#' || line.charAt(start) == '%';
    }

    private int closingQuote(String line, int open) {
        int at = line.indexOf(quote, open + 1);
        while (at >= 0) {
            if (mark == ' ' && line.charAt(at - 1) == '\\' && line.indexOf(quote, at + 1) >= 0) {
                at = line.indexOf(quote, at + 1);
            } else if (at + 1 < line.length() && line.charAt(at + 1) == quote) {
                at = line.indexOf(quote, at + 2);
            } else {
                break;
            }
        }
        return at;
    }

    /** Spreadsheets double a quote inside a cell. R, which separates by spaces, puts a backslash before it. */
    private String unescape(String cell) {
        if (cell.indexOf(quote) < 0) {
            return cell;
        }
        String one = String.valueOf(quote);
        return (mark == ' ' ? cell.replace("\\" + one, one + one) : cell).replace(one + one, one);
    }

    private boolean endsCell(String line, int at) {
        int end = endOfCell(line, at);
        return trimmed(line, at, end).isEmpty();
    }

    private int endOfCell(String line, int start) {
        if (mark != ' ') {
            int next = line.indexOf(mark, start);
            return next < 0 ? line.length() : next;
        }
        int end = start;
        while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '\t') {
            end++;
        }
        return end;
    }

    private int skipPadding(String line, int from) {
        int at = from;
        while (at < line.length() && isPadding(line.charAt(at)) && (mark == ' ' || line.charAt(at) != mark)) {
            at++;
        }
        return at;
    }

    private static String trimmed(String line, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(line.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(line.charAt(end - 1))) {
            end--;
        }
        return line.substring(start, end);
    }

    /** Counts the no-break and zero-width spaces that come with text from web pages. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}
