package sapwalk.table.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the words of a column's heading say, in any of the languages of {@code heading-words.txt}. So {@code BestellID},
 * {@code id_pedido} and {@code Order no.} all have the terms {@code BASKET} and {@code ID}.
 *
 * @param tiers its terms, each with 0 if the word for it is among the surest, and more if it is less sure
 * @param hasUnknown whether it has a word that is not in the list
 */
public record Heading(Map<Term, Integer> tiers, boolean hasUnknown) {
    /** What a word may stand for. */
    public enum Term {
        BASKET,
        SALE,
        LINE,
        POSITION,
        PRODUCT,
        ID,
        SKU,
        NAME,
        CATEGORY,
        TYPE,
        PRICE,
        UNIT,
        TOTAL,
        QUANTITY,
        STOCK,
        COST,
        DATE,
        TIME,
        CUSTOMER,
        STORE,
        TILL,
        STATUS,
        CANCELLED,
        PAYMENT,
        OTHER,
        FILLER
    }

    private record Word(Term term, int tier) {}

    private static final int LONGEST = 64;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

    /** Plurals, and the letters that join the parts of a German word. */
    private static final List<String> ENDINGS = List.of("", "s", "n");

    private static final Map<String, Word> WORDS = readWords();

    public static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(Map.of(), true);
        }
        List<Optional<List<Word>>> parts = List.of(split(folded(text)));
        if (parts.get(0).isEmpty()) {
            parts = BETWEEN_WORDS
                    .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFKC))
                    .map(part -> split(folded(part)))
                    .toList();
        }
        Map<Term, Integer> tiers = new EnumMap<>(Term.class);
        parts.stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .filter(word -> word.term != Term.FILLER)
                .forEach(word -> tiers.merge(word.term, word.tier, Math::min));
        return new Heading(tiers, parts.contains(Optional.empty()));
    }

    public boolean has(Term term) {
        return tiers.containsKey(term);
    }

    /** Tells whether it has the first term, and none but the others beside it. It may have unknown words. */
    public boolean is(Term term, Term... others) {
        return has(term) && EnumSet.of(term, others).containsAll(tiers.keySet());
    }

    /** Returns the tier of a term, or 0 if it lacks the term. */
    public int tier(Term term) {
        return tiers.getOrDefault(term, 0);
    }

    /** Tells whether it has a meaning, and no word that is unknown. */
    public boolean isKnown() {
        return !tiers.isEmpty() && !hasUnknown;
    }

    /** Cuts text into known words, the longest first, as compounds and Chinese need. */
    private static Optional<List<Word>> split(String text) {
        List<Optional<List<Word>>> rests = new ArrayList<>(List.of(Optional.of(List.of())));
        for (int start = text.length() - 1; start >= 0; start--) {
            Optional<List<Word>> words = Optional.empty();
            for (int end = text.length(); end > start && words.isEmpty(); end--) {
                String part = text.substring(start, end);
                Optional<List<Word>> rest = rests.get(text.length() - end);
                // One letter of an alphabet is a word only where it stands alone.
                if (rest.isPresent() && (part.length() > 1 || text.length() == 1 || part.charAt(0) > '\u3000')) {
                    words = word(part)
                            .map(first -> Stream.concat(Stream.of(first), rest.get().stream())
                                    .toList());
                }
            }
            rests.add(words);
        }
        return rests.get(text.length());
    }

    private static Optional<Word> word(String text) {
        Word word = null;
        for (String ending : ENDINGS) {
            if (word == null && text.endsWith(ending) && (ending.isEmpty() || text.length() > 3)) {
                word = WORDS.get(text.substring(0, text.length() - ending.length()));
            }
        }
        for (int ending = 0; word == null && ending <= 2 && ending < text.length(); ending++) {
            word = WORDS.get(text.substring(0, text.length() - ending) + "*");
        }
        return Optional.ofNullable(word);
    }

    private static String folded(String text) {
        return Cells.plain(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll(""))
                .replace('ı', 'i')
                .replace('đ', 'd');
    }

    private static Map<String, Word> readWords() {
        Map<String, Word> words = new HashMap<>();
        try (InputStream in = requireNonNull(Heading.class.getResourceAsStream("heading-words.txt"))) {
            Word meaning = new Word(Term.FILLER, 0);
            for (String entry : new String(in.readAllBytes(), UTF_8)
                    .replaceAll("#.*", "")
                    .strip()
                    .split("\\s+", -1)) {
                if (entry.endsWith(":")) {
                    meaning = new Word(Term.valueOf(entry.replace(":", "")), 0);
                } else if (entry.equals("|")) {
                    meaning = new Word(meaning.term, meaning.tier + 1);
                } else {
                    boolean ascii = entry.chars().allMatch(c -> c < 0x80);
                    words.put(ascii ? entry : folded(entry) + (entry.endsWith("*") ? "*" : ""), meaning);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Map.copyOf(words);
    }
}
