package sapwalk.runs.internal.measure;

import java.util.List;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.results.internal.CsvWriter;

/** The tables of a market as a whole. */
public final class MarketTables {
    private MarketTables() {}

    public static void write(Parameters point, Totals totals, Tables tables) {
        concentration(totals, tables);
        segments(point.segments(), totals, tables);
        ticks(totals.pooled, tables);
    }

    private static void concentration(Totals totals, Tables tables) {
        Ratio gini = totals.concentration(Tally.GINI);
        Ratio top = totals.concentration(Tally.TOP_SHARE);
        try (CsvWriter table = tables.open("concentration", "gini,gini_se,top_share,top_share_se")) {
            table.row(
                    Means.trim(gini.value()),
                    Means.trim(gini.standardError()),
                    Means.trim(top.value()),
                    Means.trim(top.standardError()));
        }
    }

    private static void segments(List<Segment> segments, Totals totals, Tables tables) {
        try (CsvWriter table = tables.open("segments", "segment,users,purchases,mean_purchases,mean_purchases_se")) {
            for (int i = 0; i < segments.size(); i++) {
                Ratio purchases = totals.purchasesOfSegment(i);
                table.row(
                        segments.get(i).name(),
                        purchases.y(),
                        purchases.x(),
                        purchases.value(),
                        purchases.standardError());
            }
        }
    }

    private static void ticks(Tally pooled, Tables tables) {
        double runs = (double) pooled.runs();
        int ticks = pooled.departuresByTick.size();
        long present = 0;
        long soldOut = 0;
        try (CsvWriter table = tables.open("ticks", "tick,arrivals,users_present,sales,products_sold_out")) {
            for (int tick = 0; tick < ticks; tick++) {
                long arrivals = pooled.arrivalsByTick.get(tick);
                present += arrivals;
                // Each user present either buys one product or leaves.
                long sales = present - pooled.departuresByTick.get(tick);
                soldOut += pooled.sellOutsByTick.get(tick);
                table.row(tick, arrivals / runs, present / runs, sales / runs, soldOut / runs);
                present = sales;
            }
        }
    }
}
