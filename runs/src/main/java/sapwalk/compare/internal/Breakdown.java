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
final class Breakdown implements PairedMeasure {

    private final SumRegistry registry;
    private final Shops shops;
    private final boolean byProduct;
    private final List<String> names;
    private final int[] indexOfRow;
    private final Changes units;
    private final Changes money;

    private Breakdown(SumRegistry registry, Shops shops, boolean byProduct) {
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
        units = new Changes(registry, series + ".units", Changes.Scale.ofUnits(shops));
        money = new Changes(registry, series + ".money", Changes.Scale.ofMoney(shops));
    }

    static Breakdown byProduct(SumRegistry registry, Shops shops) {
        return new Breakdown(registry, shops, true);
    }

    static Breakdown byCategory(SumRegistry registry, Shops shops) {
        return new Breakdown(registry, shops, false);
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
        List<Change> sales = IntStream.range(0, names.size())
                .mapToObj(index -> units.get(index, event))
                .toList();
        List<String> verdicts = Discoveries.verdicts(sales, registry.units());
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

    private double meanPrice(int index, Change sales) {
        if (byProduct && !shops.isNew(index)) {
            double price = shops.before().products().price(index);
            return Double.isNaN(price) ? 0 : price;
        }
        Change revenue = money.get(index, 0);
        double sold = sales.before() + sales.after();
        return sold > 0 ? (revenue.before() + revenue.after()) / sold : 0;
    }
}
