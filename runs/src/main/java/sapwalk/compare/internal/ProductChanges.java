package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
    private final ChangeSeries units;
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
        units = new ChangeSeries(registry, series + ".units", ChangeSeries.Scale.ofUnits(shops));
        money = new ChangeSeries(registry, series + ".money", ChangeSeries.Scale.ofMoney(shops));
    }

    static ProductChanges byProduct(SumRegistry registry, PairedShops shops) {
        return new ProductChanges(registry, shops, true);
    }

    static ProductChanges byCategory(SumRegistry registry, PairedShops shops) {
        return new ProductChanges(registry, shops, false);
    }

    @Override
    public void sold(boolean isAfter, int row, int sold, long coins) {
        units.add(indexOfRow[row], isAfter, sold);
        money.add(indexOfRow[row], isAfter, coins);
    }

    @Override
    public void write(Tables tables) {
        if (!byProduct && names.equals(List.of(""))) {
            return;
        }
        double factor = Ratio.intervalFactor(registry.units());
        double event = units.anyDiffered() ? 1.0 / shops.after().users() : 0;
        List<ChangeEstimate> sales = IntStream.range(0, names.size())
                .mapToObj(index -> units.get(index, event))
                .toList();
        List<String> verdicts = GainersAndLosers.verdicts(sales, registry.units());
        Tables.Table table = (byProduct ? CompareTables.PRODUCTS : CompareTables.CATEGORIES).open(tables);
        for (int index = 0; index < names.size(); index++) {
            List<Object> cells = new ArrayList<>(List.of(names.get(index)));
            cells.addAll(sales.get(index).cells(factor));
            cells.addAll(
                    money.get(index, event * meanPrice(index, sales.get(index))).cells(factor));
            cells.add(verdicts.get(index));
            if (byProduct) {
                cells.add(shops.isNew(index) ? "new" : shops.isDelisted(index) ? "delisted" : "");
                cells.addAll(List.of(shops.category(index), shops.label(index)));
            }
            table.row(cells.toArray());
        }
    }

    private double meanPrice(int index, ChangeEstimate sales) {
        if (byProduct && !shops.isNew(index)) {
            double price = shops.before().products().price(index);
            return Double.isNaN(price) ? 0 : price;
        }
        ChangeEstimate revenue = money.get(index, 0);
        double sold = sales.before() + sales.after();
        return sold > 0 ? (revenue.before() + revenue.after()) / sold : 0;
    }
}
