package sapwalk.fit.internal.receipts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.table.internal.Cells;

/** Cells that each hold a whole basket: {@code milk, 2 x bread}, or a list as Python, JSON or arules print it. */
final class ListCells {
    /** A product with its quantity, which is empty if the list gives none. */
    record Item(String product, String quantity) {}

    private static final Pattern SPACED_NUMBERS = Pattern.compile("[\\d ]*");
    private static final Pattern COUNTED = Pattern.compile("(\\d{1,3}) ?[x×] (\\D.*)|(.*\\D) [x×] ?(\\d{1,3})");

    private final Pattern item;

    private ListCells(char mark) {
        String quoted = Pattern.quote(String.valueOf(mark));
        item = Pattern.compile(
                "\\s*+(\"[^\"]*+\"(?=\\s*+(%1$s|$))|'[^']*+'(?=\\s*+(%1$s|$))|(?:\\([^()]*+\\)|[^%1$s])++)"
                        .formatted(quoted));
    }

    /** Returns the way to split these cells, if they are lists and not names that have a comma or the like in them. */
    static Optional<ListCells> of(List<String> cells) {
        if (cells.stream().allMatch(SPACED_NUMBERS.asMatchPredicate())) {
            return Optional.of(new ListCells(' '))
                    .filter(lists -> cells.stream()
                                    .map(cell -> lists.split(cell).size())
                                    .distinct()
                                    .count()
                            > 1);
        }
        // Of marks that are about as common, the first is the least likely to be part of a name.
        List<Character> marks = List.of('\n', '|', ';', ',', '+');
        long most = marks.stream().mapToLong(mark -> having(cells, mark)).max().orElseThrow();
        return marks.stream()
                .filter(mark -> 2 * having(cells, mark) > most)
                .map(ListCells::new)
                .filter(lists -> lists.shareRoamingIn(cells) > 0.25)
                .findFirst();
    }

    /** Returns the way to split cells into words, if those behave more like products than like parts of names. */
    static Optional<ListCells> ofWords(List<String> cells) {
        return Optional.of(new ListCells(' ')).filter(lists -> lists.shareRoamingIn(cells) > 0.5);
    }

    private double shareRoamingIn(List<String> cells) {
        return shareRoaming(cells.stream()
                .map(cell -> split(cell).stream().map(Item::product).toList())
                .toList());
    }

    /**
     * Returns the share of the recurring items that turn up at more than one place of a list. Products do, while the
     * parts of a name and the cells of a table keep their places. Returns 1 if nothing recurs.
     */
    static double shareRoaming(List<List<String>> lists) {
        Map<String, Integer> firstPlaces = new HashMap<>();
        Set<String> recurring = new HashSet<>();
        Set<String> roaming = new HashSet<>();
        for (List<String> list : lists) {
            for (int place = 0; place < list.size(); place++) {
                String item = list.get(place);
                Integer first = item.isEmpty() ? null : firstPlaces.putIfAbsent(item, place);
                if (first != null) {
                    recurring.add(item);
                    if (first != place) {
                        roaming.add(item);
                    }
                }
            }
        }
        return recurring.isEmpty() ? 1 : (double) roaming.size() / recurring.size();
    }

    private static long having(List<String> cells, char mark) {
        return cells.stream().filter(cell -> cell.indexOf(mark) >= 0).count();
    }

    static boolean isBracketed(String text) {
        return !unwrapped(text, "[]", "{}", "()").equals(text);
    }

    List<Item> split(String cell) {
        return item.matcher(unwrapped(cell, "[]", "{}", "()"))
                .results()
                .map(MatchResult::group)
                .map(text -> unwrapped(text.strip(), "\"\"", "''").strip())
                .filter(text -> !Cells.isMissing(text))
                .map(ListCells::counted)
                .toList();
    }

    private static Item counted(String text) {
        Matcher parts = COUNTED.matcher(text);
        if (!parts.matches()) {
            return new Item(text, "");
        }
        return parts.group(1) != null
                ? new Item(parts.group(2), parts.group(1))
                : new Item(parts.group(3), parts.group(4));
    }

    private static String unwrapped(String text, String... pairs) {
        String ends = text.length() < 2 ? "" : "" + text.charAt(0) + text.charAt(text.length() - 1);
        // "(Kids) tea, jam (small)" is not in brackets.
        boolean closedEarly = ends.equals("()") && text.indexOf(')') < text.indexOf('(', 1) && text.charAt(1) != '\'';
        return List.of(pairs).contains(ends) && !closedEarly ? text.substring(1, text.length() - 1) : text;
    }
}
