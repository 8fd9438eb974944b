package sapwalk.advice.internal.problem;

import java.util.Arrays;
import java.util.Locale;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;

/** The kind of edit that advice consists of. */
public enum Action {
    ADD_POSITIVE,
    REMOVE_NEGATIVE,
    DELIST;

    /** Returns the action that a word of the command line names. */
    public static Action named(String word) {
        return Arrays.stream(values())
                .filter(action -> action.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--action must be delist, add-positive or remove-negative, not '" + word + "'."));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether an action on links can be applied to this pair. */
    public boolean appliesTo(SignedNetwork network, int node, int other) {
        return node != other && network.sign(node, other) == (this == ADD_POSITIVE ? 0 : -1);
    }
}
