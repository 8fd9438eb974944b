package sapwalk.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int MOST_SUGGESTED = 5;
    /** A shorter text would be part of too many names, or one typing error away from them. */
    private static final int SHORTEST_SEARCHED = 3;

    private Spelling() {}

    /** Returns a question that offers the products whose names contain the text or, failing those, the nearest name. */
    public static Optional<String> suggestProducts(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT).strip();
        Pattern asWord = Pattern.compile("(?<!\\p{L})" + Pattern.quote(wanted) + "(?!\\p{L})");
        List<String> found = names.stream()
                .filter(name -> name.equalsIgnoreCase(wanted)
                        || (wanted.length() >= SHORTEST_SEARCHED
                                && name.toLowerCase(Locale.ROOT).contains(wanted)))
                .distinct()
                .sorted(Comparator.comparing((String name) -> !name.equalsIgnoreCase(wanted))
                        .thenComparing(name ->
                                !asWord.matcher(name.toLowerCase(Locale.ROOT)).find()))
                .toList();
        if (found.isEmpty() && wanted.length() > SHORTEST_SEARCHED) {
            found = nearest(wanted, names).stream().toList();
        }
        String listed = found.stream().limit(MOST_SUGGESTED).collect(Collectors.joining("' or '", "'", "'"));
        String more = found.size() > MOST_SUGGESTED ? " In all, " + found.size() + " names contain it." : "";
        return found.isEmpty() ? Optional.empty() : Optional.of("Did you mean " + listed + "?" + more);
    }

    /** Returns the nearest of the names, if one is within a few typing errors. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(4, 1 + typed.length() / 4));
        Function<String, Integer> errors =
                name -> distance.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return names.stream().filter(name -> errors.apply(name) >= 0).min(Comparator.comparing(errors));
    }
}
