package sapwalk.runs.internal.measure;

import java.util.Arrays;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Parameters;

/** Records sales, sell-outs, segments and the course of a market over its ticks. */
final class MarketRecorder extends Recorder {
    private final long[] usersBySegment;
    private final long[] purchasesBySegment;

    MarketRecorder(Parameters parameters) {
        usersBySegment = new long[parameters.segments().size()];
        purchasesBySegment = new long[usersBySegment.length];
    }

    @Override
    public void left(User user, Departure reason) {
        usersBySegment[user.segment()]++;
        purchasesBySegment[user.segment()] += user.purchases();
        tally.arrivalsByTick.count(user.arrivalTick(), 1);
        tally.departuresByTick.count(user.tick(), 1);
    }

    @Override
    public void runFinished(SapModel model) {
        long total = 0;
        for (int segment = 0; segment < usersBySegment.length; segment++) {
            tally.purchasesBySegment.add(segment, purchasesBySegment[segment], usersBySegment[segment]);
            total += purchasesBySegment[segment];
        }
        Arrays.fill(usersBySegment, 0);
        Arrays.fill(purchasesBySegment, 0);

        long[] sales = new long[model.productsSold()];
        for (int i = 0; i < sales.length; i++) {
            int product = model.productSold(i);
            sales[i] = model.sales(product);
            tally.salesSquared.addProduct(product, sales[i], sales[i]);
            tally.salesTimesTotal.addProduct(product, sales[i], total);
            model.soldOutAt(product).ifPresent(tick -> {
                tally.sellOuts.count(product, 1);
                tally.sellOutTicks.addProduct(product, tick, 1);
                tally.sellOutsByTick.count(tick, 1);
            });
        }
        // Each run has its own bestsellers, so concentration is measured run by run, not on the pooled sales.
        if (total > 0) {
            Concentration concentration =
                    Concentration.of(sales, model.network().nodes());
            tally.concentration.add(concentration.gini(), concentration.topShare());
        }
    }
}
