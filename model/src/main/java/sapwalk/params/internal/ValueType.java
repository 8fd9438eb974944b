package sapwalk.params.internal;

import java.util.List;

/**
 * The values that a key takes, for code that chooses a widget or varies a number.
 *
 * @param min the lower bound of a number; infinite where there is none
 * @param max the upper bound of a number; infinite where there is none
 * @param choices the words of a {@link Kind#CHOICE}, and otherwise empty
 * @param optional whether the key may be unset
 */
public record ValueType(Kind kind, double min, double max, List<String> choices, boolean optional) {
    public enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        FLAG,
        CHOICE,
        FILE,
        OTHER
    }

    public static ValueType of(Kind kind) {
        return between(kind, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static ValueType between(Kind kind, double min, double max) {
        return new ValueType(kind, min, max, List.of(), false);
    }

    public static ValueType oneOf(List<String> choices) {
        return new ValueType(Kind.CHOICE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, choices, false);
    }

    public ValueType orUnset() {
        return new ValueType(kind, min, max, choices, true);
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.WHOLE_NUMBER;
    }

    public boolean isBounded() {
        return Double.isFinite(min) && Double.isFinite(max);
    }
}
