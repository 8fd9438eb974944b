package sapwalk.fit.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.model.Scenario;
import sapwalk.params.ProductKeys;

/**
 * A scenario whose appeal is corrected until its simulated sales are the real ones. Real baskets do not follow the model
 * exactly, so the likeliest shop can sell a tenth too much of a best seller, and every answer about it would be as far off.
 *
 * @param appealTimes each product's correction, which the scenario has as edits
 * @param simulated the baskets of that scenario
 */
@SuppressWarnings("ArrayRecordComponent") // Matches are never compared.
public record SalesMatch(Scenario scenario, double[] appealTimes, Baskets simulated) {
    private static final int MOST_ROUNDS = 4;

    /** A product with fewer sales is left as it is, and one with little more is corrected only in part. */
    private static final int LEAST_SALES = 10;

    /** A correction brings in the noise of simulation, so it pays only if the squared gaps are this many times that noise. */
    private static final double WORTH_CORRECTING = 2;

    /** Takes the ids of the real baskets' products, from the best seller on. */
    public static SalesMatch of(
            Scenario fitted, List<String> ids, Baskets real, Function<Scenario, Baskets> simulation) {
        int[] sales = real.sales();
        int[] common = IntStream.range(0, sales.length)
                .filter(j -> sales[j] >= LEAST_SALES)
                .toArray();
        double[] times = new double[sales.length];
        Arrays.fill(times, 1);
        Scenario scenario = fitted;
        Baskets simulated = simulation.apply(scenario);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] sold = simulated.sales();
            // Appeal moves sales between products, and cannot change their total.
            double scale = (double) simulated.purchases() / real.purchases();
            double misfit = IntStream.of(common)
                    .limit(Counts.BESTSELLERS)
                    .mapToDouble(j -> StrictMath.pow(sold[j] - scale * sales[j], 2) / (scale * sales[j]))
                    .average()
                    .orElse(0);
            if (misfit < WORTH_CORRECTING) {
                break;
            }
            IntStream.of(common).forEach(j -> times[j] *= (sales[j] + LEAST_SALES) / (sold[j] / scale + LEAST_SALES));
            List<?> edits = IntStream.of(common)
                    .mapToObj(j -> Map.of("product", ids.get(j), "appealTimes", times[j]))
                    .toList();
            scenario = fitted.with(fitted.parameters().with(ProductKeys.EDITS.name(), edits));
            simulated = simulation.apply(scenario);
        }
        return new SalesMatch(scenario, times, simulated);
    }
}
