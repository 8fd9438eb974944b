package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.measures.Tables;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;

/** The change in what a user buys, spends and misses. */
final class TotalChanges implements PairedMeasure {
    /** In the order of the estimates. Profit is there only if both scenarios know their costs. */
    private static final List<String> MEASURES =
            List.of("revenue", "purchases", "lost", "substituted", "lost_revenue", "profit");

    // The indexes within a series.
    private static final int BOUGHT = 0;
    private static final int LOST = 1;
    private static final int SUBSTITUTED = 2;

    private final SumRegistry registry;
    private final PairedShops shops;
    private final ComparisonExperiment.@Nullable Variant variant;
    private final ChangeSeries counts;
    private final ChangeSeries money;
    private final @Nullable ChangeSeries profit;

    /** Takes the value of an assumption that this point tries, if it is not the comparison as it was given. */
    TotalChanges(SumRegistry registry, PairedShops shops, ComparisonExperiment.@Nullable Variant variant) {
        this.registry = registry;
        this.shops = shops;
        this.variant = variant;
        counts = new ChangeSeries(registry, "totals.units", ChangeSeries.Scale.ofCounts(shops));
        money = new ChangeSeries(registry, "totals.money", ChangeSeries.Scale.ofMoney(shops));
        profit =
                shops.before().products().hasCosts() && shops.after().products().hasCosts()
                        ? new ChangeSeries(registry, "totals.profit", ChangeSeries.Scale.ofProfit(shops))
                        : null;
    }

    /** Returns the change in revenue or, without prices, in purchases. */
    static ChangeEstimate main(List<ChangeEstimate> totals) {
        return totals.get(totals.get(0).before() + totals.get(0).after() > 0 ? 0 : 1);
    }

    @Override
    public void sold(PairedShops.Side side, int product, int purchases) {
        counts.add(BOUGHT, side.isAfter(), purchases);
        money.add(BOUGHT, side.isAfter(), purchases * side.products().coins(product));
        if (profit != null) {
            profit.add(BOUGHT, side.isAfter(), purchases * side.products().profitCoins(product));
        }
    }

    @Override
    public void missed(PairedShops.Side side, boolean lost, long coins) {
        counts.add(lost ? LOST : SUBSTITUTED, side.isAfter(), 1);
        money.add(LOST, side.isAfter(), coins);
    }

    /**
     * The events that an interval allows for are as large as a purchase of the dearest product that was changed. Where
     * hardly any difference has been seen, one may be as large as a whole basket or the dearest product of all.
     */
    @Override
    public List<ChangeEstimate> estimates() {
        double event = shops.oneEvent();
        ChangeEstimate revenue = money.get(BOUGHT, 0);
        double basket = Math.max(1, counts.get(BOUGHT, 0).before());
        double doubt = 1 / Math.sqrt(1 + differencesSeen(revenue));
        double usual = Math.max(revenue.before() / basket, dearest(shops.changedRows(), shops::purchaseValue));
        double largest = Math.max(revenue.before(), dearest(IntStream.range(0, shops.rows()), shops::purchaseValue));
        double moneyEvent = event * Math.max(usual, doubt * largest);
        List<ChangeEstimate> estimates = new ArrayList<>(List.of(
                money.get(BOUGHT, moneyEvent),
                counts.get(BOUGHT, event * Math.max(1, doubt * basket)),
                counts.get(LOST, event),
                counts.get(SUBSTITUTED, event),
                money.get(LOST, moneyEvent)));
        if (profit != null) {
            estimates.add(profit.get(BOUGHT, moneyEvent));
        }
        return estimates;
    }

    /** Returns about how many events have differed. Where only a price has, just the revenue shows them. */
    private double differencesSeen(ChangeEstimate revenue) {
        double ofCounts = IntStream.of(BOUGHT, LOST, SUBSTITUTED)
                .mapToDouble(counts::squaredDifferences)
                .sum();
        double ofMoney = Math.pow(revenue.change() / revenue.runError(), 2);
        return ofMoney > ofCounts ? ofMoney : ofCounts;
    }

    private static double dearest(IntStream rows, IntToDoubleFunction value) {
        return rows.mapToDouble(value).max().orElse(0);
    }

    @Override
    public void write(List<ChangeEstimate> estimates, Tables tables) {
        double factor = Ratio.intervalFactor(registry.units());
        boolean fitted = estimates.stream().anyMatch(estimate -> estimate.fitError() > 0);
        Tables.Table table = (variant == null
                        ? CompareTables.TOTALS.keepIf(fitted, CompareTables.FIT_ERROR)
                        : CompareTables.atValuesOf(variant.assumption()))
                .open(tables);
        for (int i = 0; i < estimates.size(); i++) {
            List<Object> cells = new ArrayList<>(List.of(MEASURES.get(i)));
            cells.addAll(estimates.get(i).cells(factor));
            if (variant != null) {
                cells.add(0, variant.value());
            } else if (fitted) {
                cells.add(estimates.get(i).fitError());
            }
            table.row(cells.toArray());
        }
    }
}
