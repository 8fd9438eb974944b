package sapwalk.params;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/** A kind of user: a name, a share of all users, and the walk rules in which it differs from the scenario. */
public final class Segment {
    static final Segment EVERYONE = new Segment("all", 1, Map.of());

    private static final Key<String> NAME = new Key<>("name", Domain.text("text"), "", "The segment's name.");
    static final Key<Double> SHARE = new Key<>("share", Domain.number(0, 1), 1.0, "Its share of users.");
    private static final String FORM = "{name, share, walk}";
    private static final double ROUNDING_OF_SHARES = 1e-6;

    private final String name;
    private final double share;
    private final Map<String, @Nullable Object> walk;

    private Segment(String name, double share, Map<String, @Nullable Object> walk) {
        this.name = name;
        this.share = share;
        this.walk = walk;
    }

    public String name() {
        return name;
    }

    /** Returns the chance that a user belongs to this segment. */
    public double share() {
        return share;
    }

    /** Returns the scenario's parameters as they hold for this segment. */
    public Parameters appliedTo(Parameters scenario) {
        return walk.isEmpty() ? scenario : scenario.with("walk", walk);
    }

    static Domain<List<Segment>> listDomain() {
        return new Domain<>(
                "a list of " + FORM,
                plain -> plain instanceof List<?> entries ? parseAll(entries) : null,
                segments -> segments.stream().map(Segment::plain).toList());
    }

    private static List<Segment> parseAll(List<?> entries) {
        Set<String> names = new HashSet<>();
        List<Segment> segments = Domain.parseEntries("market.segments", FORM, entries, fields -> {
            Segment segment = parse(fields);
            if (!names.add(segment.name)) {
                throw new BadInputException("the name '" + segment.name + "' is taken. Give each its own.");
            }
            return segment;
        });
        double total = segments.stream().mapToDouble(Segment::share).sum();
        if (!segments.isEmpty() && Math.abs(total - 1) > ROUNDING_OF_SHARES * segments.size()) {
            throw new BadInputException(
                    "the shares of market.segments sum to " + (float) total + ". Make them sum to 1.");
        }
        return segments;
    }

    private static Segment parse(Map<?, ?> fields) {
        Map<String, @Nullable Object> walk = new TreeMap<>();
        fields.forEach((field, value) -> {
            if (!field.equals(NAME.name()) && !field.equals(SHARE.name())) {
                KeyTable.BUILT_IN.forEachUnder(field.toString(), value, (key, given) -> {
                    if (!WalkKeys.ALL.contains(key)) {
                        throw new BadInputException("a segment can set walk keys only. Move " + key + " out of it.");
                    }
                    walk.put(
                            key.name().substring("walk.".length()), key.normalise(given, Parameters.WORKING_DIRECTORY));
                });
            }
        });
        return new Segment(NAME.parse(fields.get("name")), SHARE.parse(fields.get("share")), walk);
    }

    Map<String, @Nullable Object> plain() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        fields.put("share", SHARE.plain(share));
        fields.put("walk", walk);
        return fields;
    }
}
