package sapwalk.network.io.internal.links;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;

/** Turns a file's values into signed weights: by {@code network.signs} first, then as numbers, then as words. */
public final class Signs {
    private static final Set<String> POSITIVE = words(
            "+ plus pos positive complement complements complementary friend friends ally trust like support agree");
    private static final Set<String> NEGATIVE = words("- minus neg negative substitute substitutes substitutable foe"
            + " enemy enemies rival distrust dislike oppose disagree");
    private static final Set<String> ZERO = words("neutral none zero");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

    private final Map<String, Double> mappedWords = new HashMap<>();
    private final Map<Double, Double> mappedNumbers = new HashMap<>();
    private @Nullable String doubtfulComma;
    private boolean sureOfDecimalCommas;

    public Signs(Map<String, Double> mapped) {
        mapped.forEach((value, sign) -> {
            if (Numbers.isNumber(value)) {
                mappedNumbers.put(Numbers.parse(value) + 0.0, sign);
            } else {
                mappedWords.put(word(value), sign);
            }
        });
    }

    /** Returns the signed weight that a value stands for, or NaN. */
    public double find(String value) {
        double number = Numbers.parse(value);
        if (!Double.isNaN(number)) {
            // Adding 0 turns -0 into 0.
            return mappedNumbers.isEmpty() ? number : mappedNumbers.getOrDefault(number + 0.0, number);
        }
        String word = word(value);
        Double mapped = mappedWords.get(word);
        if (mapped != null) {
            return mapped;
        }
        if (POSITIVE.contains(word) || NEGATIVE.contains(word)) {
            return POSITIVE.contains(word) ? 1 : -1;
        }
        return ZERO.contains(word) ? 0 : Double.NaN;
    }

    public boolean isSign(String value) {
        return !Double.isNaN(find(value));
    }

    /** Returns the signed weight that a link's value stands for. */
    public double read(String value) {
        double sign = find(value);
        if (Double.isNaN(sign)) {
            throw new BadInputException(
                    value.isBlank()
                            ? "the sign is missing. Fill it in, or skip all such links with network.signs={\"\": none}."
                            : Words.quote(value) + " is not a sign. Use a number, + or -; or say what it means, as in"
                                    + " network.signs={" + Words.quote(value)
                                    + ": negative}; or choose another column with network.signColumn.");
        }
        watchCommas(value);
        return sign;
    }

    /** Returns a sign with the size of a weight that is given apart from it. Without a weight it stays as it is. */
    public double read(String sign, String weight) {
        double signed = read(sign);
        if (weight.isBlank() || weight.equals("NA") || weight.equalsIgnoreCase("NaN")) {
            return signed;
        }
        double size = Numbers.parse(weight);
        if (Double.isNaN(size) || (size < 0 && signed > 0)) {
            throw new BadInputException("the weight " + Words.quote(weight) + " is not a number that fits the sign "
                    + Words.quote(sign) + ". Correct it, or set network.signColumn and network.weightColumn.");
        }
        watchCommas(weight);
        return Math.signum(signed) * Math.abs(size);
    }

    public void report(Remarks remarks) {
        if (doubtfulComma != null && !sureOfDecimalCommas) {
            remarks.warn("The comma in " + Words.quote(doubtfulComma) + " was read as a decimal comma. If it groups"
                    + " thousands, save the file without such commas.");
        }
    }

    private void watchCommas(String value) {
        if (!sureOfDecimalCommas && value.indexOf(',') >= 0) {
            if (MAYBE_THOUSANDS.matcher(value).matches()) {
                doubtfulComma = value;
            } else {
                sureOfDecimalCommas = value.indexOf(',') == value.lastIndexOf(',') && value.indexOf('.') < 0;
            }
        }
    }

    private static String word(String value) {
        return Numbers.withPlainSigns(value).toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
