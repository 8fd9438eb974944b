package sapwalk.runs.internal.measure;

import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** The course of a market over its ticks. */
final class Ticks implements BuiltIn {
    /** Of a longer stretch in which nobody shops in any run, only the first and the last tick have a row. */
    private static final int MOST_IDLE_ROWS = 1000;

    private final SumRegistry registry;
    private final Sums arrivals;
    private final Sums departures;
    private final Sums sellOuts;
    private final Takings takings;

    Ticks(SumRegistry registry, PointContext context) {
        this.registry = registry;
        arrivals = registry.sums("ticks.arrivals");
        departures = registry.sums("ticks.departures");
        sellOuts = registry.sums("ticks.sellOuts");
        takings = Takings.perRun(registry, context, "ticks");
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        takings.missed(user.arrivalTick() + user.purchases(), user, wish, substitute);
    }

    @Override
    public void left(User user, Departure reason) {
        arrivals.add(user.arrivalTick(), 1);
        departures.add(user.tick(), 1);
        for (int step = 0; !takings.isIdle() && step < user.purchases(); step++) {
            takings.sold(user.arrivalTick() + step, user.model(), user.purchase(step), 1);
        }
    }

    @Override
    public void runFinished(SapModel model) {
        for (int i = 0; i < model.productsSold(); i++) {
            model.soldOutAt(model.productSold(i)).ifPresent(tick -> sellOuts.add(tick, 1));
        }
    }

    @Override
    public void write(Tables tables) {
        Tables.Table table = BatchTables.TICKS.open(tables);
        double runs = registry.runs().get();
        int ticks = departures.size();
        double present = 0;
        double soldOut = 0;
        int[] arriving = arrivals.indexes();
        int nextArrival = 0;
        for (int tick = 0; tick < ticks; tick++) {
            present += arrivals.get(tick);
            // Each user present either buys one product or leaves.
            double sales = present - departures.get(tick);
            soldOut += sellOuts.get(tick);
            table.row(takings.cells(tick, tick, arrivals.get(tick) / runs, present / runs, sales / runs, soldOut / runs)
                    .toArray());
            while (nextArrival < arriving.length && arriving[nextArrival] <= tick) {
                nextArrival++;
            }
            if (present == 0 && nextArrival < arriving.length && arriving[nextArrival] - tick > MOST_IDLE_ROWS) {
                tick = arriving[nextArrival] - 2;
            }
            present = sales;
        }
    }
}
