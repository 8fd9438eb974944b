package sapwalk.runs.internal.measure;

import java.util.Arrays;
import sapwalk.network.SignedNetwork;
import sapwalk.results.internal.CsvWriter;

/** The tables with a row for each node. They exist for a single network, since nodes differ between networks. */
public final class NodeTables {
    private final Tally tally;
    private final SignedNetwork network;
    private final boolean labels;

    public NodeTables(Totals totals, SignedNetwork network, boolean labels) {
        tally = totals.pooled;
        this.network = network;
        this.labels = labels;
    }

    public void writeVisits(Tables tables) {
        double users = tally.perRun.get(Tally.PURCHASES_PER_USER).y();
        try (CsvWriter table = open(tables, "visits", "node,positive_degree,negative_degree,visits,probability")) {
            for (int node = 0; node < network.nodes(); node++) {
                long visits = tally.visits.get(node);
                row(
                        table,
                        node,
                        network.id(node),
                        network.positive().degree(node),
                        network.negative().degree(node),
                        visits,
                        visits / users);
            }
        }
    }

    public void writeSales(Tables tables) {
        Ratio total = tally.perRun.get(Tally.PURCHASES_PER_USER);
        double runs = total.units();
        double factor = Ratio.intervalFactor(tally.runs());
        try (CsvWriter table = open(
                tables,
                "sales",
                "node,sales,sales_se,sales_low,sales_high,share,share_se,share_low,share_high,"
                        + "sold_out_probability,mean_sold_out_tick")) {
            for (int node = 0; node < network.nodes(); node++) {
                double sold = tally.visits.wide(node);
                double squares = tally.salesSquared.wide(node);
                Ratio sales = Ratio.ofMean(runs, sold, squares);
                Ratio share = new Ratio(runs, sold, total.x(), squares, tally.salesTimesTotal.wide(node), total.xx());
                row(
                        table,
                        node,
                        network.id(node),
                        sales.value(),
                        sales.standardError(),
                        Math.max(0, sales.value() - factor * sales.standardError()),
                        sales.value() + factor * sales.standardError(),
                        share.value(),
                        share.standardError(),
                        Math.max(0, share.value() - factor * share.standardError()),
                        Math.min(1, share.value() + factor * share.standardError()),
                        tally.sellOuts.wide(node) / runs,
                        tally.sellOutTicks.wide(node) / tally.sellOuts.wide(node));
            }
        }
    }

    private CsvWriter open(Tables tables, String name, String columns) {
        return tables.open(name, labels ? columns + ",label" : columns);
    }

    private void row(CsvWriter table, int node, Object... cells) {
        Object[] all = Arrays.copyOf(cells, labels ? cells.length + 1 : cells.length);
        if (labels) {
            all[cells.length] = network.label(node);
        }
        table.row(all);
    }
}
