package sapwalk.params;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.params.internal.Edit;

/** Reads and writes the list under {@code edits}. */
final class EditDomain {
    private static final String FORMS =
            "{product, stock, price, priceTimes, appealTimes}, {product, like} or {link: [A, B], weight}";

    private static final Key<String> PRODUCT = new Key<>("product", Domain.text("an id or a name"), "", "");
    private static final Key<Optional<String>> LIKE = Key.optional("like", Domain.text("an id or a name"), "");
    private static final Key<Optional<Integer>> STOCK = Key.optional("stock", Domain.whole(0, 1_000_000_000), "");
    private static final Key<Optional<Double>> PRICE = Key.optional("price", Domain.atLeast(0), "");
    private static final Key<Optional<Double>> PRICE_TIMES =
            Key.optional("priceTimes", Domain.number(0, 1_000_000), "");
    private static final Key<Optional<Double>> APPEAL_TIMES = Key.optional("appealTimes", Domain.atLeast(0), "");
    private static final Key<Double> WEIGHT =
            new Key<>("weight", Domain.number(-1_000_000_000, 1_000_000_000), 0.0, "");
    private static final String LINK = "link";

    private EditDomain() {}

    static Domain<List<Edit>> list() {
        return new Domain<>(
                "a list of " + FORMS,
                EditDomain::parseAll,
                edits -> edits.stream().map(EditDomain::plain).toList());
    }

    private static @Nullable List<Edit> parseAll(@Nullable Object plain) {
        if (plain instanceof List<?> entries) {
            return Domain.parseEntries(
                    "edits", FORMS, entries, fields -> fields.containsKey(LINK) ? ofLink(fields) : ofProduct(fields));
        }
        return plain == null ? List.of() : null;
    }

    private static Edit ofLink(Map<?, ?> fields) {
        requireOnly(fields, List.of(LINK, WEIGHT.name()));
        if (!(fields.get(LINK) instanceof List<?> ends
                && ends.size() == 2
                && ends.stream().allMatch(Domain::isScalar))) {
            throw new BadInputException("link must be two products, as in [A, B], not '" + fields.get(LINK) + "'.");
        }
        return new Edit.OfLink(String.valueOf(ends.get(0)), String.valueOf(ends.get(1)), field(WEIGHT, fields));
    }

    private static Edit ofProduct(Map<?, ?> fields) {
        requireOnly(
                fields,
                Stream.of(PRODUCT, LIKE, STOCK, PRICE, PRICE_TIMES, APPEAL_TIMES)
                        .map(Key::name)
                        .toList());
        Edit.OfProduct edit = new Edit.OfProduct(
                field(PRODUCT, fields),
                field(LIKE, fields),
                field(STOCK, fields),
                field(PRICE, fields),
                field(PRICE_TIMES, fields),
                field(APPEAL_TIMES, fields));
        if (plain(edit).size() == 1) {
            throw new BadInputException(
                    "it changes nothing. Give the product a stock, price, priceTimes, appealTimes or like.");
        }
        return edit;
    }

    private static <T> T field(Key<T> key, Map<?, ?> fields) {
        return key.parse(fields.get(key.name()));
    }

    private static void requireOnly(Map<?, ?> fields, List<String> known) {
        for (Object name : fields.keySet()) {
            if (!known.contains(String.valueOf(name))) {
                throw new BadInputException("unknown field '" + name + "'. Use " + String.join(", ", known) + ".");
            }
        }
    }

    /** Returns the field of this name that holds a number. */
    static Key<?> value(String name) {
        return Stream.<Key<?>>of(STOCK, PRICE, PRICE_TIMES, APPEAL_TIMES, WEIGHT)
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "an edit has no value '" + name + "'. Use stock, price, priceTimes, appealTimes or weight."));
    }

    static Map<String, @Nullable Object> plain(Edit edit) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        if (edit instanceof Edit.OfLink link) {
            fields.put(LINK, List.of(link.source(), link.target()));
            put(fields, WEIGHT, link.weight());
        } else if (edit instanceof Edit.OfProduct change) {
            put(fields, PRODUCT, change.product());
            put(fields, LIKE, change.like());
            put(fields, STOCK, change.stock());
            put(fields, PRICE, change.price());
            put(fields, PRICE_TIMES, change.priceTimes());
            put(fields, APPEAL_TIMES, change.appealTimes());
        }
        return fields;
    }

    private static <T> void put(Map<String, @Nullable Object> fields, Key<T> key, T value) {
        Object plain = key.plain(value);
        if (plain != null) {
            fields.put(key.name(), plain);
        }
    }
}
