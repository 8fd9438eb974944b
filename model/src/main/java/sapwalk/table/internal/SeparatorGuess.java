package sapwalk.table.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.NumberText;

/** Tells from a table's first lines what stands between its cells. */
final class SeparatorGuess {
    /** Of marks that fit equally, the one that is rarest inside names and numbers comes first. */
    private static final List<Separator> MARKS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA);

    private static final int LINK_WIDTH = 3;
    private static final int LONGEST = 2000;
    private static final Pattern QUOTED = Pattern.compile("(?<![^\\s,;|])\"([^\"]*+)\"");
    private static final Pattern DICT = Pattern.compile("\\{('.*)?}\\s*$");
    private static final Pattern SINGLE_QUOTED = Pattern.compile("\\s*'[^']+'\\s*+[,;|]?\\s*'[^']+'");

    private static final Pattern OPENS_CELL = Pattern.compile("[,;|\t]\"[^\"]*+$");
    private static final Pattern MARK = Pattern.compile("[,;|\t]");

    private final List<String> all;
    private final List<String> lines;
    private final char quote;

    private SeparatorGuess(List<String> given) {
        // A lone word is a row under any separator.
        all = joined(given).stream()
                .map(SeparatorGuess::masked)
                .filter(line -> line.strip().contains(" ") || MARK.matcher(line).find())
                .toList();
        // Titles are at the top, and should not outvote a short table.
        lines = all.subList(all.size() / 3, all.size());
        long singleQuoted = lines.stream()
                .filter(line -> SINGLE_QUOTED.matcher(line).lookingAt())
                .count();
        quote = 2 * singleQuoted > lines.size() ? '\'' : '"';
    }

    static Splitter of(List<String> lines, Separator given, int cells) {
        SeparatorGuess guess = new SeparatorGuess(lines);
        Separator best = given == Separator.AUTO ? guess.best(cells) : given;
        boolean oneColumn = cells == 1 && given == Separator.AUTO && !guess.hasColumns(best, joined(lines));
        return new Splitter(oneColumn ? Separator.TAB : best, guess.quote);
    }

    /** Joins the lines of a row that has line ends in a quoted cell, such as a customer's note. */
    private static List<String> joined(List<String> lines) {
        List<String> rows = new ArrayList<>();
        boolean open = false;
        for (String line : lines) {
            rows.add(open ? rows.remove(rows.size() - 1) + " " + line : line);
            boolean odd = line.chars().filter(c -> c == '"').count() % 2 == 1;
            open = open ? !odd : odd && OPENS_CELL.matcher(line).find();
        }
        return rows;
    }

    /** Hides the marks inside quoted names and NetworkX's dicts. */
    private static String masked(String line) {
        String start = line.substring(0, Math.min(line.length(), LONGEST));
        return DICT.matcher(
                        QUOTED.matcher(start).replaceAll(quoted -> NumberText.isNumber(quoted.group(1)) ? "1" : "name"))
                .replaceFirst("1");
    }

    private Separator best(int expected) {
        for (int width = Math.max(2, expected); width >= 2; width--) {
            int least = width;
            Predicate<List<String>> wideEnough = cells -> cells.size() >= least;
            Optional<Separator> mark = MARKS.stream()
                    .filter(candidate -> 2 * count(candidate, wideEnough) >= Math.max(1, lines.size()))
                    .max(Comparator.comparingLong((Separator candidate) -> fit(candidate, wideEnough))
                            .thenComparingLong(candidate -> count(candidate, SeparatorGuess::hasValue)));
            if (mark.isPresent()) {
                return expected == LINK_WIDTH && spacesFitBetter(mark.get()) ? Separator.SPACES : mark.get();
            }
        }
        return Separator.SPACES;
    }

    /** Counts the lines that the mark cuts, the header among them, and those in which it leaves no other mark. */
    private long fit(Separator mark, Predicate<List<String>> wideEnough) {
        return all.stream()
                        .map(new Splitter(mark, quote)::cells)
                        .filter(wideEnough)
                        .count()
                + count(
                        mark,
                        wideEnough.and(
                                cells -> mark == Separator.TAB || cells.stream().allMatch(SeparatorGuess::isWhole)));
    }

    /** In a list of names, some have commas and many have spaces. */
    private boolean hasColumns(Separator separator, List<String> given) {
        if (separator == Separator.SPACES) {
            return evenlySpaced()
                    && count(separator, cells -> cells.stream().anyMatch(NumberText::isNumber)) > 0
                    && all.size() == given.size();
        }
        return 2 * all.size() > given.size() || MARK.matcher(given.get(0)).find();
    }

    /** Tabs may only align or take turns with spaces, and commas may be decimal commas or lie inside a name. */
    private boolean spacesFitBetter(Separator mark) {
        if (mark == Separator.TAB) {
            long uneven = count(
                    mark,
                    cells -> cells.size() < LINK_WIDTH
                            || cells.subList(0, LINK_WIDTH).contains(""));
            long spaced = count(mark, cells -> cells.stream().limit(LINK_WIDTH).anyMatch(cell -> cell.contains(" ")));
            long links = count(Separator.SPACES, SeparatorGuess::isSpacedLink);
            long numbers = count(Separator.SPACES, cells -> cells.stream().allMatch(NumberText::isNumber));
            return links == lines.size() && (uneven > 0 || (spaced > 0 && numbers == links)) && evenlySpaced();
        }
        Predicate<List<String>> uncut = cells -> cells.size() >= LINK_WIDTH
                && cells.stream().allMatch(cell -> isWhole(cell) && !cell.endsWith(",") && !cell.startsWith(","));
        return mark == Separator.COMMA && count(Separator.SPACES, uncut) == lines.size() && evenlySpaced();
    }

    private static boolean isWhole(String cell) {
        return !MARK.matcher(cell).find() || NumberText.isNumber(cell);
    }

    private static boolean hasValue(List<String> cells) {
        return cells.stream().anyMatch(NumberText::isNumber)
                || cells.stream().skip(2).anyMatch(SeparatorGuess::isWhole);
    }

    private static boolean isSpacedLink(List<String> cells) {
        return cells.size() >= LINK_WIDTH
                && (NumberText.isNumber(cells.get(2)) || cells.get(2).matches("[+-]"))
                && (cells.size() == LINK_WIDTH || cells.stream().allMatch(NumberText::isNumber));
    }

    private boolean evenlySpaced() {
        return split(Separator.SPACES).map(List::size).distinct().count() == 1;
    }

    private long count(Separator separator, Predicate<List<String>> test) {
        return split(separator).filter(test).count();
    }

    private Stream<List<String>> split(Separator separator) {
        return lines.stream().map(new Splitter(separator, quote)::cells);
    }
}
