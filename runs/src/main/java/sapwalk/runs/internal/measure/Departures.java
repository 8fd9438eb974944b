package sapwalk.runs.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.User;
import sapwalk.params.MarketKeys;
import sapwalk.params.Segment;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** Why users left, by segment. */
final class Departures implements BuiltIn {
    /** These have rows only where they occur. */
    private static final Set<Departure> BY_OUTSIDE_CODE = Set.of(Departure.SENT_HOME, Departure.CUT_SHORT);

    private static final List<String> NAMES_OF_SUMS = Stream.of(Departure.values())
            .map(reason -> "departures." + word(reason))
            .toList();

    private final SumRegistry registry;
    private final Sums[] usersByReason;

    Departures(SumRegistry registry) {
        this.registry = registry;
        usersByReason = new Sums[NAMES_OF_SUMS.size()];
        Arrays.setAll(usersByReason, reason -> registry.sums(NAMES_OF_SUMS.get(reason)));
    }

    @Override
    public void left(User user, Departure reason) {
        users(reason).add(user.segment(), 1);
    }

    @Override
    public void write(Tables tables) {
        List<Segment> segments = registry.parameters().segments();
        Tables.Table table = BatchTables.DEPARTURES.open(tables);
        for (int segment = 0; segment < segments.size(); segment++) {
            for (Departure reason : Departure.values()) {
                double left = users(reason).get(segment);
                if (users(reason).size() > 0 || !BY_OUTSIDE_CODE.contains(reason)) {
                    table.row(segments.get(segment).name(), word(reason), left, left / registry.users());
                }
            }
        }
        double absent = registry.runs().get() * registry.parameters().get(MarketKeys.USERS) - registry.users();
        if (absent > 0) {
            LogManager.getLogger(Departures.class)
                    .warn("Outside code ended runs before {} of their users had come. Those are in no table.", (long)
                            absent);
        }
    }

    @SuppressWarnings("EnumOrdinal") // What is saved goes by the reason's name.
    private Sums users(Departure reason) {
        return usersByReason[reason.ordinal()];
    }

    private static String word(Departure reason) {
        return reason.name().toLowerCase(Locale.ROOT);
    }
}
