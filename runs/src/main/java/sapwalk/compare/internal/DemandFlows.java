package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/** Where the sales of delisted products go, and where those of new ones come from, as shares of them. */
final class DemandFlows implements PairedMeasure {

    /** The first four sum to 1. */
    enum Flow {
        TO_SUBSTITUTES,
        TO_CATEGORY,
        TO_OTHERS,
        NOT_REPLACED,
        FROM_OTHERS;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final SumRegistry registry;
    private final PairedShops shops;
    private final ChangeSeries.Scale scale;
    private final BitSet substitutes;
    private final Set<String> categories = new HashSet<>();
    private final Map<Flow, RunSeries> shares = new EnumMap<>(Flow.class);
    private final List<RunSeries> ofDelisted = new ArrayList<>();

    DemandFlows(SumRegistry registry, PairedShops shops) {
        this.registry = registry;
        this.shops = shops;
        scale = ChangeSeries.Scale.ofCounts(shops);
        substitutes = shops.replacementsOfDelisted();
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
    public void sold(PairedShops.Side side, int product, int purchases) {
        int row = side.rowOf().getInt(product);
        long change = scale.signed(side.isAfter(), purchases);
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

    /** A flow is a share, so it has no amount before or after. It is NaN where the products did not sell. */
    @Override
    public List<ChangeEstimate> estimates() {
        return Stream.of(Flow.values())
                .map(flow -> share(flow).get(0))
                .map(share -> new ChangeEstimate(
                        Double.NaN,
                        Double.NaN,
                        share.y() > 0 ? share.value() : Double.NaN,
                        share.standardError(),
                        (double) scale.ofAfter() / share.y()))
                .toList();
    }

    @Override
    public void write(List<ChangeEstimate> estimates, Tables tables) {
        double factor = Ratio.intervalFactor(registry.units());
        Iterator<ChangeEstimate> next = estimates.iterator();
        List<List<Object>> rows = new ArrayList<>();
        for (Flow flow : Flow.values()) {
            ChangeEstimate share = next.next();
            if (!Double.isNaN(share.change()) && (flow != Flow.TO_CATEGORY || !categories.isEmpty())) {
                double reach = share.reach(factor);
                rows.add(List.of(
                        flow.word(),
                        share.change(),
                        share.standardError(),
                        share.change() - reach,
                        share.change() + reach));
            }
        }
        CompareTables.writeUnlessEmpty(CompareTables.FLOWS, rows, tables);
    }
}
