package sapwalk.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns the nearest of the names, if one is within a few typing errors. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(4, 1 + typed.length() / 4));
        Function<String, Integer> errors =
                name -> distance.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        return names.stream().filter(name -> errors.apply(name) >= 0).min(Comparator.comparing(errors));
    }
}
