package sapwalk.advice.internal.problem;

import java.util.Locale;

/** A way to choose edits: the advice, or one of the plain ways that it is measured against. */
public enum Strategy {
    ADVICE,
    MOST_VISITED,
    HIGHEST_DEGREE,
    RANDOM,
    WORST_SELLERS;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
