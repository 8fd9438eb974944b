package sapwalk.fit.internal.learn;

import java.util.Locale;

/** The models that are scored. Each adds to the one before. */
public enum ScoredModel {
    POPULARITY,
    SEGMENTS,
    COMPLEMENTS,
    SUBSTITUTES;

    /** Returns the model that this one adds to. The first adds nothing to itself. */
    ScoredModel before() {
        return switch (this) {
            case POPULARITY, SEGMENTS -> POPULARITY;
            case COMPLEMENTS -> SEGMENTS;
            case SUBSTITUTES -> COMPLEMENTS;
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
