package sapwalk.network.io.internal.links;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Turns a file's values into signed weights: by {@code network.signs} first, then as numbers, then as words. */
public final class Signs {
    private static final Set<String> POSITIVE = words(
            "+ plus pos positive complement complements complementary friend friends ally trust like support agree");
    private static final Set<String> NEGATIVE = words("- minus neg negative substitute substitutes substitutable foe"
            + " enemy enemies rival distrust dislike oppose disagree");
    private static final Set<String> ZERO = words("neutral none zero");
    private static final int EXAMPLES = 10;
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern ELASTICITY =
            Pattern.compile("(?iu)[eé]lasti[cz]i[td]|elast?(?!\\p{L})|cross.?price|^(xed|cpe)$");

    private final Map<String, Double> mappedWords = new HashMap<>();
    private final Map<Double, Double> mappedNumbers = new HashMap<>();
    private @Nullable String doubtfulComma;
    private boolean sureOfDecimalCommas;
    private Collection<String> expected = List.of();
    private boolean elasticities;
    private long missingWeights;

    public Signs(Map<String, Double> mapped) {
        mapped.forEach((value, sign) -> {
            if (NumberText.isNumber(value)) {
                mappedNumbers.put(NumberText.parse(value) + 0.0, sign);
            } else {
                mappedWords.put(word(value), sign);
            }
        });
    }

    /** Returns the signed weight that a value stands for without {@code network.signs}, or NaN. */
    public static double usual(String value) {
        double number = NumberText.parse(value);
        if (!Double.isNaN(number)) {
            return number;
        }
        if (value.length() > 2 && value.startsWith("(") && value.endsWith(")") && Character.isDigit(value.charAt(1))) {
            // Accountants write a negative number in brackets.
            return -NumberText.parse(value.substring(1, value.length() - 1));
        }
        String word = word(value);
        return POSITIVE.contains(word) ? 1 : NEGATIVE.contains(word) ? -1 : ZERO.contains(word) ? 0 : Double.NaN;
    }

    /** Says how to give values their signs. It suggests none, since a wrong example would be copied. */
    public static String howToMap(Collection<String> values) {
        return "Write positive, negative or none for each ? in network.signs={"
                + values.stream()
                        .limit(EXAMPLES)
                        .map(value -> Words.quote(value) + ": ?")
                        .collect(Collectors.joining(", "))
                + "}.";
    }

    /** Returns the signed weight that a value stands for, or NaN. */
    public double find(String value) {
        Double mapped = mapped(value);
        return mapped == null ? usual(value) : mapped;
    }

    public boolean isSign(String value) {
        return !Double.isNaN(find(value));
    }

    /** Tells whether {@code network.signs} makes a link of the value. */
    public boolean isMapped(String value) {
        Double mapped = mapped(value);
        return mapped != null && mapped != 0;
    }

    /** Tells whether the value is a sign without a size, or a word that has yet to be given one. */
    public boolean isBare(String value) {
        double size = Math.abs(find(value));
        return size == 0 || size == 1 || Double.isNaN(size);
    }

    /** Tells of values that will come, so that a message about one can name them all. */
    public void expect(Collection<String> values) {
        expected = values;
    }

    public String howToMap(String value) {
        return howToMap(Stream.concat(Stream.of(value), expected.stream())
                .distinct()
                .filter(other -> !isSign(other))
                .toList());
    }

    /** Returns the signed weight that a link's value stands for, or NaN if the value is missing. */
    public double read(String value) {
        double sign = find(value);
        if (Double.isNaN(sign) && !Cells.isMissing(value)) {
            throw new BadInputException(Words.quote(value) + " is not a sign. " + howToMap(value)
                    + " Or use numbers, + and -, or choose another column with network.signColumn.");
        }
        watchCommas(value);
        return sign;
    }

    /** Returns a sign with the size of a weight that is given apart from it. Without a weight it stays as it is. */
    public double read(String sign, String weight) {
        double signed = read(sign);
        if (Cells.isMissing(weight)) {
            missingWeights++;
            return signed;
        }
        double size = NumberText.parse(weight);
        if (Double.isNaN(size) || (size < 0 && signed > 0)) {
            throw new BadInputException("the weight " + Words.quote(weight) + " is not a number that fits the sign "
                    + Words.quote(sign) + ". Correct it, or set network.signColumn and network.weightColumn.");
        }
        watchCommas(weight);
        return Math.signum(signed) * Math.abs(size);
    }

    /** Looks at what the values are called: by their column, a title or the file's name. */
    public void watchName(String name) {
        elasticities |= ELASTICITY.matcher(name).find();
    }

    public void suspectElasticities() {
        elasticities = true;
    }

    public void report(Remarks remarks, boolean flipped) {
        remarks.count(missingWeights, "row", "Took the sign alone of %s whose weight is missing.");
        if (doubtfulComma != null && !sureOfDecimalCommas) {
            remarks.warn("The comma in " + Words.quote(doubtfulComma) + " was read as a decimal comma. If it groups"
                    + " thousands, save the file without such commas.");
        }
        if (elasticities && !flipped) {
            remarks.warn("The values look like elasticities. A positive cross-price elasticity means substitutes, but a"
                    + " positive link here means complements. If they are such, set network.flipSigns=true.");
        }
    }

    private @Nullable Double mapped(String value) {
        if (mappedNumbers.isEmpty() && mappedWords.isEmpty()) {
            return null;
        }
        double number = NumberText.parse(value);
        // Adding 0 turns -0 into 0.
        return Double.isNaN(number) ? mappedWords.get(word(value)) : mappedNumbers.get(number + 0.0);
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
        return NumberText.withPlainSigns(value).toLowerCase(Locale.ROOT);
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
