package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;

/** The change in sales and revenue by product or by category, with a verdict on each. */
final class ProductChanges implements PairedMeasure {
    private final SumRegistry registry;
    private final PairedShops shops;
    private final boolean byProduct;
    private final List<String> names;
    private final int[] indexOfRow;
    private final ChangeSeries sales;
    private final ChangeSeries money;

    private ProductChanges(SumRegistry registry, PairedShops shops, boolean byProduct) {
        String series = byProduct ? "changes" : "changes-categories";
        Map<String, Integer> indexes = new LinkedHashMap<>();
        this.registry = registry;
        this.shops = shops;
        this.byProduct = byProduct;
        indexOfRow = IntStream.range(0, shops.rows())
                .map(row -> indexes.computeIfAbsent(
                        byProduct ? shops.id(row) : shops.category(row), name -> indexes.size()))
                .toArray();
        names = List.copyOf(indexes.keySet());
        sales = new ChangeSeries(registry, series + ".units", ChangeSeries.Scale.ofCounts(shops));
        money = new ChangeSeries(registry, series + ".money", ChangeSeries.Scale.ofMoney(shops));
    }

    static ProductChanges byProduct(SumRegistry registry, PairedShops shops) {
        return new ProductChanges(registry, shops, true);
    }

    static ProductChanges byCategory(SumRegistry registry, PairedShops shops) {
        return new ProductChanges(registry, shops, false);
    }

    @Override
    public void sold(PairedShops.Side side, int product, int purchases) {
        int index = indexOfRow[side.rowOf().getInt(product)];
        sales.add(index, side.isAfter(), purchases);
        money.add(index, side.isAfter(), purchases * side.products().coins(product));
    }

    /** Returns the changes in sales, and then those in revenue. */
    @Override
    public List<ChangeEstimate> estimates() {
        double event = shops.oneEvent();
        double[] dearest = new double[names.size()];
        for (int row = 0; row < indexOfRow.length; row++) {
            dearest[indexOfRow[row]] = Math.max(dearest[indexOfRow[row]], shops.purchaseValue(row));
        }
        return Stream.concat(
                        IntStream.range(0, names.size()).mapToObj(index -> sales.get(index, event)),
                        IntStream.range(0, names.size()).mapToObj(index -> money.get(index, event * dearest[index])))
                .toList();
    }

    @Override
    public void write(List<ChangeEstimate> estimates, Tables tables) {
        if (!byProduct && names.equals(List.of(""))) {
            return;
        }
        double factor = Ratio.intervalFactor(registry.units());
        List<String> verdicts = GainersAndLosers.verdicts(estimates.subList(0, names.size()), registry.units());
        Tables.Table table = (byProduct ? CompareTables.PRODUCTS : CompareTables.CATEGORIES).open(tables);
        for (int index = 0; index < names.size(); index++) {
            List<Object> cells = new ArrayList<>(List.of(names.get(index)));
            cells.addAll(estimates.get(index).cells(factor));
            cells.addAll(estimates.get(names.size() + index).cells(factor));
            cells.add(verdicts.get(index));
            if (byProduct) {
                cells.add(shops.isNew(index) ? "new" : shops.isDelisted(index) ? "delisted" : "");
                cells.addAll(List.of(shops.category(index), shops.label(index)));
            }
            table.row(cells.toArray());
        }
    }
}
