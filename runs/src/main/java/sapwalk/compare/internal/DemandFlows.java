package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/** Where the sales of delisted products go, and where those of new ones come from, as shares of them. */
final class DemandFlows implements PairedMeasure {

    /** The first four sum to 1. Their words are the table's. */
    enum Flow {
        TO_SUBSTITUTES("to its substitutes"),
        TO_CATEGORY("to the rest of its category"),
        TO_OTHERS("to all other products"),
        NOT_REPLACED("not replaced"),
        FROM_OTHERS("taken from other products");

        final String words;

        Flow(String words) {
            this.words = words;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final PairedShops shops;
    private final ChangeSeries.Scale scale;
    private final BitSet substitutes;
    private final Set<String> categories = new HashSet<>();
    private final Map<Flow, RunSeries> shares = new EnumMap<>(Flow.class);
    private final List<RunSeries> ofDelisted = new ArrayList<>();

    DemandFlows(SumRegistry registry, PairedShops shops) {
        this.shops = shops;
        scale = ChangeSeries.Scale.ofUnits(shops);
        substitutes = shops.substitutesOfDelisted();
        IntStream.range(0, shops.rows()).filter(shops::isDelisted).forEach(row -> categories.add(shops.category(row)));
        categories.remove("");
        for (Flow flow : Flow.values()) {
            shares.put(flow, registry.ratios("flows." + flow.word()));
            if (flow != Flow.FROM_OTHERS) {
                ofDelisted.add(share(flow));
            }
        }
    }

    @Override
    public void sold(boolean isAfter, int row, int units, long coins) {
        long change = scale.signed(isAfter, units);
        share(Flow.NOT_REPLACED).add(0, -change);
        if (shops.isDelisted(row)) {
            ofDelisted.forEach(share -> share.add(0, 0, -change));
        } else if (substitutes.get(row)) {
            share(Flow.TO_SUBSTITUTES).add(0, change);
        } else {
            share(categories.contains(shops.category(row)) ? Flow.TO_CATEGORY : Flow.TO_OTHERS)
                    .add(0, change);
        }
        share(Flow.FROM_OTHERS).add(0, shops.isNew(row) ? 0 : -change, shops.isNew(row) ? change : 0);
    }

    private RunSeries share(Flow flow) {
        return requireNonNull(shares.get(flow));
    }

    @Override
    public void write(Tables tables) {
        List<Flow> known = Stream.of(Flow.values())
                .filter(flow -> share(flow).get(0).y() > 0 && (flow != Flow.TO_CATEGORY || !categories.isEmpty()))
                .toList();
        if (!known.isEmpty()) {
            Tables.Table table = CompareTables.FLOWS.open(tables);
            known.forEach(flow -> table.row(
                    flow.word(), share(flow).get(0).value(), share(flow).get(0).standardError()));
        }
    }
}
