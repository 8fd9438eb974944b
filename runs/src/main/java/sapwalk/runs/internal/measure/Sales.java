package sapwalk.runs.internal.measure;

import java.util.List;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.Ratio.Cell;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** Each product's sales, share, sell-outs and revenue. For a single network, since nodes differ between networks. */
final class Sales implements BuiltIn {
    private final SumRegistry registry;
    private final PointContext context;
    private final Sums units;
    private final Sums squares;
    private final Sums timesTotal;
    private final Sums sellOuts;
    private final Sums sellOutTicks;
    private final Sums sellOutTickSquares;
    private final Takings takings;

    Sales(SumRegistry registry, PointContext context) {
        this.registry = registry;
        this.context = context;
        units = registry.ofOneNetwork("sales.units");
        squares = registry.ofOneNetwork("sales.squares");
        timesTotal = registry.ofOneNetwork("sales.timesTotal");
        sellOuts = registry.ofOneNetwork("sales.sellOuts");
        sellOutTicks = registry.ofOneNetwork("sales.sellOutTicks");
        sellOutTickSquares = registry.ofOneNetwork("sales.sellOutTickSquares");
        takings = Takings.perRun(registry, context, "sales");
    }

    @Override
    public boolean watch(SapModel model) {
        return !registry.hasSeveralNetworks();
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        takings.missed(wish, user, wish, substitute);
    }

    @Override
    public void runFinished(SapModel model) {
        long total = 0;
        for (int i = 0; i < model.productsSold(); i++) {
            total += model.sales(model.productSold(i));
        }
        for (int i = 0; i < model.productsSold(); i++) {
            int product = model.productSold(i);
            int sold = model.sales(product);
            units.add(product, sold);
            squares.addProduct(product, sold, sold);
            timesTotal.addProduct(product, sold, total);
            takings.sold(product, model, product, sold);
            model.soldOutAt(product).ifPresent(tick -> {
                sellOuts.add(product, 1);
                sellOutTicks.add(product, tick);
                sellOutTickSquares.addProduct(product, tick, tick);
            });
        }
    }

    @Override
    public void write(Tables tables) {
        if (registry.hasSeveralNetworks()) {
            return;
        }
        Tables.Table table = BatchTables.SALES
                .keepIf(context.hasProductTable(), "category")
                .keepIf(context.hasLabels(), "label")
                .open(tables);
        SignedNetwork network = context.network();
        CountIntervals intervals = new CountIntervals(registry, units, squares);
        boolean labelled = context.hasLabels();
        for (int node = 0; node < network.nodes(); node++) {
            List<Object> cells = takings.cells(node, counts(network.id(node), node, intervals));
            if (context.hasProductTable()) {
                cells.add(context.products().category(node));
            }
            if (labelled) {
                cells.add(network.label(node));
            }
            table.row(cells.toArray());
        }
    }

    private Object[] counts(String id, int node, CountIntervals intervals) {
        Cell sold = new Cell(units, node);
        Cell soldOut = new Cell(sellOuts, node);
        Ratio sales = Ratio.ofMean(registry.runs(), sold, new Cell(squares, node));
        Ratio share = Ratio.of(
                registry.runs().get(),
                sold,
                registry.purchases().total(0),
                new Cell(squares, node),
                new Cell(timesTotal, node),
                registry.purchases().squares(0));
        Ratio sellsOut = Ratio.ofMean(registry.runs(), soldOut, soldOut);
        Ratio tick = Ratio.ofMean(soldOut, new Cell(sellOutTicks, node), new Cell(sellOutTickSquares, node));
        return new Object[] {
            id,
            sales.value(),
            sales.standardError(),
            intervals.low(sales),
            Math.min(registry.parameters().get(MarketKeys.USERS), intervals.high(sales)),
            share.value(),
            share.standardError(),
            intervals.low(share),
            Math.min(1, intervals.high(share)),
            sellsOut.value(),
            tick.value(),
            sellsOut.standardError(),
            tick.standardError()
        };
    }
}
