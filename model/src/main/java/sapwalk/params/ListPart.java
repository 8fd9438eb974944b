package sapwalk.params;

import static sapwalk.params.MarketKeys.SEGMENTS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/**
 * One value inside the list of segments or of edits. It gets a key of its own, so that it can be set, swept and varied as
 * any other: {@code market.segments.NAME.walk.KEY}, {@code market.segments.NAME.share} or {@code edits.NUMBER.FIELD}.
 *
 * @param entry finds the place in the list of the entry that has the field
 */
record ListPart<T>(Key<?> list, ToIntFunction<Parameters> entry, Key<T> field) {
    private static final Pattern OF_SEGMENT = Pattern.compile("market\\.segments\\.(.+?)\\.(walk\\.\\w+|share)");
    private static final Pattern OF_EDIT = Pattern.compile("edits\\.(\\d{1,9})\\.(\\w+)");

    /** Returns the key of this name, if the name is that of a value inside a list. */
    static Optional<Key<?>> key(String name) {
        Matcher segment = OF_SEGMENT.matcher(name);
        Matcher edit = OF_EDIT.matcher(name);
        if (segment.matches()) {
            Key<?> field = segment.group(2).equals("share") ? Segment.SHARE : KeyTable.BUILT_IN.named(segment.group(2));
            return Optional.of(new ListPart<>(SEGMENTS, parameters -> findSegment(segment.group(1), parameters), field)
                    .named(name));
        }
        if (edit.matches()) {
            int number = Integer.parseInt(edit.group(1));
            Key<?> field = EditDomain.value(edit.group(2));
            return Optional.of(
                    new ListPart<>(ProductKeys.EDITS, parameters -> findEdit(name, number, parameters), field)
                            .named(name));
        }
        return Optional.empty();
    }

    private Key<T> named(String name) {
        return field.at(name, this);
    }

    T get(Parameters parameters) {
        int index = entry.applyAsInt(parameters);
        // A segment that does not set a walk key follows the scenario.
        return WalkKeys.ALL.contains(field)
                ? parameters.get(SEGMENTS).get(index).appliedTo(parameters).get(field)
                : field.parse(plainEntries(parameters).get(index).get(field.name()));
    }

    /** Returns the plain form of the list, with this value in its place. */
    List<?> listWith(T value, Parameters parameters) {
        int index = entry.applyAsInt(parameters);
        List<Map<String, @Nullable Object>> entries = plainEntries(parameters);
        if (field.equals(Segment.SHARE)) {
            // The other segments share the rest, in their old proportions.
            double[] shares = parameters.get(SEGMENTS).stream()
                    .mapToDouble(Segment::share)
                    .toArray();
            shares[index] = 0;
            double others = Arrays.stream(shares).sum();
            for (int i = 0; i < shares.length; i++) {
                entries.get(i).put(field.name(), others == 0 ? 0 : shares[i] / others * (1 - (Double) value));
            }
        }
        entries.get(index).put(field.name(), field.plain(value));
        return entries;
    }

    private List<Map<String, @Nullable Object>> plainEntries(Parameters parameters) {
        return list.equals(SEGMENTS)
                ? parameters.get(SEGMENTS).stream().map(Segment::plain).toList()
                : parameters.get(ProductKeys.EDITS).stream()
                        .map(EditDomain::plain)
                        .toList();
    }

    private static int findSegment(String segment, Parameters parameters) {
        List<String> names =
                parameters.get(SEGMENTS).stream().map(Segment::name).toList();
        if (!names.contains(segment)) {
            throw new BadInputException("there is no segment '" + segment + "'. "
                    + (names.isEmpty() ? "Set market.segments first." : "Choose among " + names + "."));
        }
        return names.indexOf(segment);
    }

    private static int findEdit(String name, int number, Parameters parameters) {
        int edits = parameters.get(ProductKeys.EDITS).size();
        if (number < 1 || number > edits) {
            throw new BadInputException(name + " is of an edit that there is not: they count from 1 to " + edits + ".");
        }
        return number - 1;
    }
}
