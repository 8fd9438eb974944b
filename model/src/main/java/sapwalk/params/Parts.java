package sapwalk.params;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/**
 * Keys for one value inside a list, so that it can be set, swept and varied as any other:
 * {@code market.segments.NAME.walk.KEY}, {@code market.segments.NAME.share} and {@code edits.NUMBER.FIELD}.
 */
final class Parts {
    private static final Pattern OF_SEGMENT = Pattern.compile("market\\.segments\\.(.+?)\\.(walk\\.\\w+|share)");
    private static final Pattern OF_EDIT = Pattern.compile("edits\\.(\\d{1,9})\\.(\\w+)");

    /** Where a key's value lies. */
    interface Place<T> {
        T get(Parameters parameters);

        /** Returns the list's key, and its plain form with the value in place. */
        Map.Entry<Key<?>, Object> set(Parameters parameters, @Nullable Object plain);
    }

    private Parts() {}

    static Optional<Key<?>> find(String name) {
        Matcher segment = OF_SEGMENT.matcher(name);
        if (segment.matches()) {
            return Optional.of(
                    segment.group(2).equals("share")
                            ? share(name, segment.group(1))
                            : ofSegment(name, segment.group(1), Keys.BUILT_IN.named(segment.group(2))));
        }
        Matcher edit = OF_EDIT.matcher(name);
        return edit.matches()
                ? Optional.of(ofEdit(name, Integer.parseInt(edit.group(1)), EditDomain.value(edit.group(2))))
                : Optional.empty();
    }

    private static <T> Key<T> ofSegment(String name, String segment, Key<T> key) {
        return key.at(name, new Place<>() {
            @Override
            public T get(Parameters parameters) {
                return segments(parameters)
                        .get(indexOf(segment, parameters))
                        .appliedTo(parameters)
                        .get(key);
            }

            @Override
            public Map.Entry<Key<?>, Object> set(Parameters parameters, @Nullable Object plain) {
                List<Segment> segments = new ArrayList<>(segments(parameters));
                int index = indexOf(segment, parameters);
                segments.set(index, segments.get(index).with(key, plain));
                return plainOf(segments);
            }
        });
    }

    /** The other segments share the rest, in their old proportions. */
    private static Key<Double> share(String name, String segment) {
        return Segment.SHARE.at(name, new Place<>() {
            @Override
            public Double get(Parameters parameters) {
                return segments(parameters).get(indexOf(segment, parameters)).share();
            }

            @Override
            public Map.Entry<Key<?>, Object> set(Parameters parameters, @Nullable Object plain) {
                double share = Segment.SHARE.parse(plain, Parameters.WORKING_DIRECTORY);
                Segment chosen = segments(parameters).get(indexOf(segment, parameters));
                double others = segments(parameters).stream()
                        .filter(other -> !other.equals(chosen))
                        .mapToDouble(Segment::share)
                        .sum();
                return plainOf(segments(parameters).stream()
                        .map(each -> each.withShare(
                                each.equals(chosen) ? share : others == 0 ? 0 : each.share() / others * (1 - share)))
                        .toList());
            }
        });
    }

    private static Map.Entry<Key<?>, Object> plainOf(List<Segment> segments) {
        return Map.entry(
                MarketKeys.SEGMENTS, requireNonNull(MarketKeys.SEGMENTS.domain().write(segments)));
    }

    private static List<Segment> segments(Parameters parameters) {
        return parameters.get(MarketKeys.SEGMENTS);
    }

    private static int indexOf(String segment, Parameters parameters) {
        List<String> names = segments(parameters).stream().map(Segment::name).toList();
        if (!names.contains(segment)) {
            throw new BadInputException("there is no segment '" + segment + "'. "
                    + (names.isEmpty() ? "Set market.segments first." : "Choose among " + names + "."));
        }
        return names.indexOf(segment);
    }

    private static <T> Key<T> ofEdit(String name, int number, Key<T> field) {
        return field.at(name, new Place<>() {
            @Override
            public T get(Parameters parameters) {
                return field.parse(edits(parameters).get(number - 1).get(field.name()), Parameters.WORKING_DIRECTORY);
            }

            @Override
            public Map.Entry<Key<?>, Object> set(Parameters parameters, @Nullable Object plain) {
                List<Map<String, @Nullable Object>> edits = edits(parameters);
                edits.get(number - 1).put(field.name(), plain);
                return Map.entry(ProductKeys.EDITS, edits);
            }

            private List<Map<String, @Nullable Object>> edits(Parameters parameters) {
                List<Map<String, @Nullable Object>> edits = parameters.get(ProductKeys.EDITS).stream()
                        .map(EditDomain::plain)
                        .toList();
                if (number < 1 || number > edits.size()) {
                    throw new BadInputException(
                            name + " is of an edit that there is not: they count from 1 to " + edits.size() + ".");
                }
                return edits;
            }
        });
    }
}
