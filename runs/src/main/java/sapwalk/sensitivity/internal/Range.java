package sapwalk.sensitivity.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.internal.ValueType;
import sapwalk.report.internal.number.Numbers;

/** A numeric key, and the values over which it is varied evenly. Both ends are included. */
public record Range(String key, double low, double high) implements Serializable {
    private static final Pattern FORM = Pattern.compile("(.+)=(.+?)\\.\\.(.+)");
    private static final MathContext DIGITS = new MathContext(9);

    /** Reads {@code KEY=LOW..HIGH}. */
    public static Range parse(String text) {
        Matcher parts = FORM.matcher(text);
        String remedy = "--vary takes KEY=LOW..HIGH, such as walk.pruningProbability=0..1, not '" + text + "'.";
        if (!parts.matches()) {
            throw new BadInputException(remedy);
        }
        try {
            return new Range(
                    parts.group(1).strip(),
                    new BigDecimal(parts.group(2).strip()).doubleValue(),
                    new BigDecimal(parts.group(3).strip()).doubleValue());
        } catch (NumberFormatException notANumber) {
            throw new BadInputException(remedy, notANumber);
        }
    }

    /** Returns the key, once both ends are found to be values of it. */
    Key<?> check(Parameters scenario) {
        if (!(low < high && Double.isFinite(high - low))) {
            throw new BadInputException("the range of " + key + " must run from a lower number to a higher one.");
        }
        Parameters swept = scenario.with("sweep." + key, List.of(plain(low), plain(high)));
        Key<?> found = swept.sweptKeys().get(0);
        if (!found.type().isNumeric()
                || List.of(RunKeys.SEED, RunKeys.RUNS, RunKeys.NETWORKS).contains(found)) {
            throw new BadInputException(key + " is no quantity of the model. Vary keys that take a number.");
        }
        swept.validate();
        return found;
    }

    /** Returns the value at a share of the way, from 0 and below 1. */
    BigDecimal at(double share, Key<?> checked) {
        return checked.type().kind() == ValueType.Kind.WHOLE_NUMBER
                ? plain(Math.min(high, Math.floor(low + share * (high - low + 1))))
                : plain(low + share * (high - low))
                        .round(DIGITS)
                        .max(plain(low))
                        .min(plain(high));
    }

    private static BigDecimal plain(double value) {
        return new BigDecimal(Numbers.exact(value));
    }

    @Override
    public String toString() {
        return key + "=" + plain(low) + ".." + plain(high);
    }
}
