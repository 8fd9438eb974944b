package sapwalk.fit.internal.replace;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How alike two products' names are: the cosine of their words, of which the rare ones count most (tf-idf). */
final class NameLikeness {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]+");

    /** Of the products that share a word, only so many of the best selling are offered as candidates. */
    private static final int MOST_PER_WORD = 40;

    private final int[][] wordsOf;
    private final IntArrayList[] productsWith;
    private final double[] squaredRarity;
    private final double[] lengths;

    /** Takes the names from the best seller on. */
    NameLikeness(List<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        wordsOf = names.stream()
                .map(name -> WORD.matcher(name.toLowerCase(Locale.ROOT))
                        .results()
                        .map(MatchResult::group)
                        // "Apple" and "apples" are one word.
                        .map(word -> word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
                        .mapToInt(word -> numbers.computeIfAbsent(word, first -> numbers.size()))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        productsWith = numbers.values().stream().map(word -> new IntArrayList()).toArray(IntArrayList[]::new);
        for (int product = 0; product < wordsOf.length; product++) {
            for (int word : wordsOf[product]) {
                productsWith[word].add(product);
            }
        }
        squaredRarity = IntStream.range(0, productsWith.length)
                .mapToDouble(word -> StrictMath.log((double) names.size() / productsWith[word].size()))
                .map(rarity -> rarity * rarity)
                .toArray();
        lengths = IntStream.range(0, wordsOf.length)
                .mapToDouble(product -> Math.sqrt(shared(product, product)))
                .toArray();
    }

    IntStream candidates(int product) {
        return IntStream.of(wordsOf[product])
                .flatMap(word -> productsWith[word].intStream().limit(MOST_PER_WORD));
    }

    /** Returns a number from 0 to 1. */
    double of(int product, int other) {
        double shared = shared(product, other);
        return shared == 0 ? 0 : shared / (lengths[product] * lengths[other]);
    }

    private double shared(int product, int other) {
        double sum = 0;
        for (int word : wordsOf[product]) {
            for (int otherWord : wordsOf[other]) {
                sum += word == otherWord ? squaredRarity[word] : 0;
            }
        }
        return sum;
    }
}
