package sapwalk.gui.internal.state;

import java.util.List;
import sapwalk.model.Departure;

/**
 * A market's purchases, revenue and losses at each tick of a run. All the series reach the tick of the latest event.
 *
 * @param turnedAway the users who left because all that they wanted was sold out
 */
public record MarketSeries(TickSeries purchases, TickSeries revenue, TickSeries lostSales, TickSeries turnedAway) {
    MarketSeries() {
        this(new TickSeries(), new TickSeries(), new TickSeries(), new TickSeries());
    }

    /** Returns the series in the order in which a checkpoint stores them. */
    List<TickSeries> all() {
        return List.of(purchases, revenue, lostSales, turnedAway);
    }

    void restartAt(int tick) {
        all().forEach(series -> series.restartAt(tick));
    }

    void countPurchase(int tick, double paid) {
        purchases.add(tick, 1);
        revenue.add(tick, Double.isNaN(paid) ? 0 : paid);
        lostSales.add(tick, 0);
        turnedAway.add(tick, 0);
    }

    void countLostSale(int tick) {
        lostSales.add(tick, 1);
    }

    void countDeparture(int tick, Departure reason) {
        all().forEach(series -> series.add(tick, 0));
        turnedAway.add(tick, reason == Departure.SOLD_OUT ? 1 : 0);
    }
}
