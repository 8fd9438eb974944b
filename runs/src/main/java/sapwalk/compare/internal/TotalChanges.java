package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import sapwalk.measures.Tables;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;

/** The change in what a user buys, spends and misses. */
final class TotalChanges implements PairedMeasure {

    // Indexes of units, and of money.
    private static final int BOUGHT = 0;
    private static final int LOST = 1;
    private static final int SUBSTITUTED = 2;

    private final SumRegistry registry;
    private final PairedShops shops;
    private final OptionalDouble substitution;
    private final ChangeSeries units;
    private final ChangeSeries money;

    /** Takes the chance of substitution, if this point is one of those that try another than the given. */
    TotalChanges(SumRegistry registry, PairedShops shops, OptionalDouble substitution) {
        this.registry = registry;
        this.shops = shops;
        this.substitution = substitution;
        units = new ChangeSeries(registry, "totals.units", ChangeSeries.Scale.ofUnits(shops));
        money = new ChangeSeries(registry, "totals.money", ChangeSeries.Scale.ofMoney(shops));
    }

    @Override
    public void sold(boolean isAfter, int row, int sold, long coins) {
        units.add(BOUGHT, isAfter, sold);
        money.add(BOUGHT, isAfter, coins);
    }

    @Override
    public void missed(boolean isAfter, boolean lost, long coins) {
        units.add(lost ? LOST : SUBSTITUTED, isAfter, 1);
        money.add(LOST, isAfter, coins);
    }

    Map<String, ChangeEstimate> changes() {
        double event = units.anyDiffered() ? 1.0 / shops.after().users() : 0;
        ChangeEstimate purchases = units.get(BOUGHT, event);
        double price = money.anyDiffered() ? money.get(BOUGHT, 0).before() / Math.max(1, purchases.before()) : 0;
        Map<String, ChangeEstimate> changes = new LinkedHashMap<>();
        changes.put("revenue", money.get(BOUGHT, event * price));
        changes.put("purchases", purchases);
        changes.put("lost", units.get(LOST, event));
        changes.put("substituted", units.get(SUBSTITUTED, event));
        changes.put("lost_revenue", money.get(LOST, event * price));
        return changes;
    }

    @Override
    public void write(Tables tables) {
        double factor = Ratio.intervalFactor(registry.units());
        Tables.Table table =
                (substitution.isPresent() ? CompareTables.BY_SUBSTITUTION : CompareTables.TOTALS).open(tables);
        changes().forEach((name, change) -> {
            List<Object> cells = new ArrayList<>();
            substitution.ifPresent(cells::add);
            cells.add(name);
            cells.addAll(change.cells(factor));
            table.row(cells.toArray());
        });
    }
}
