package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.table.internal.Cells;

/** Cells that each hold a whole basket: {@code milk, bread}, or a list as Python, JSON or arules print it. */
final class ListCells {
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d ]+");

    private final Pattern item;

    private ListCells(char mark) {
        item = Pattern.compile("\\s*+(\"[^\"]*+\"(?=\\s*+(%1$s|$))|'[^']*+'(?=\\s*+(%1$s|$))|[^%1$s]++)"
                .formatted(mark == '|' ? "\\|" : mark));
    }

    /** Returns the way to split these cells, if at least this share of them are lists. */
    static Optional<ListCells> of(List<String> cells, double share) {
        Stream<Character> marks =
                cells.stream().allMatch(SPACED_NUMBERS.asMatchPredicate()) ? Stream.of(' ') : Stream.of('|', ';', ',');
        // Of marks that are about as common, the first is the least likely to be part of a name.
        List<Character> all = marks.toList();
        long most = all.stream().mapToLong(mark -> having(cells, mark)).max().orElseThrow();
        return all.stream()
                .filter(mark -> most > share * cells.size() && 2 * having(cells, mark) > most)
                .findFirst()
                .map(ListCells::new);
    }

    private static long having(List<String> cells, char mark) {
        return cells.stream().filter(cell -> cell.indexOf(mark) >= 0).count();
    }

    List<String> split(String cell) {
        return item.matcher(unwrapped(cell, "[]", "{}"))
                .results()
                .map(MatchResult::group)
                .map(text -> unwrapped(text.strip(), "\"\"", "''").strip())
                .filter(text -> !Cells.isMissing(text))
                .toList();
    }

    private static String unwrapped(String text, String... pairs) {
        String ends = text.length() < 2 ? "" : "" + text.charAt(0) + text.charAt(text.length() - 1);
        return List.of(pairs).contains(ends) ? text.substring(1, text.length() - 1) : text;
    }
}
