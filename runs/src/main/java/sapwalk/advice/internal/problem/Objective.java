package sapwalk.advice.internal.problem;

import java.util.Arrays;
import java.util.Locale;
import sapwalk.BadInputException;

/** What advice is to raise, over the targets or over all products. */
public enum Objective {
    PURCHASES,
    REVENUE,
    PROFIT;

    /** Returns the objective that a word of the command line names. */
    public static Objective named(String word) {
        return Arrays.stream(values())
                .filter(objective -> objective.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--objective must be purchases, revenue or profit, not '" + word + "'."));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
