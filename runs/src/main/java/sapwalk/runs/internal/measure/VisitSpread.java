package sapwalk.runs.internal.measure;

import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.NetworkRatios;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/**
 * The coefficient of variation of the nodes' visiting probabilities p, without the noise of their counts.
 *
 * <p>Its square is N Σp² / (Σp)² − 1. Squaring a count would add its noise, so both squares are taken as products of two
 * different runs, averaged over all pairs. With several networks the error comes from them, and with one from a
 * {@link RunSample}.
 */
final class VisitSpread {
    // Indexes of overNetworks: 1 + the square, without the noise and with it.
    private static final int CORRECTED = 0;
    private static final int RAW = 1;

    private final SumRegistry registry;
    private final Sums counts;
    private final NetworkRatios overNetworks;
    private final RunSample sample;

    VisitSpread(SumRegistry registry, Sums counts) {
        this.registry = registry;
        this.counts = counts;
        overNetworks = registry.overNetworks("visits.spread");
        sample = new RunSample(registry);
    }

    void sample(SapModel model) {
        sample.offer(model);
    }

    void finishNetwork(FinishedNetwork network, double[] visits, double[] squared) {
        int nodes = visits.length;
        double all = 0;
        double withinRuns = 0;
        for (int node = 0; node < nodes; node++) {
            all += visits[node] * visits[node];
            withinRuns += squared[node];
        }
        double total = registry.purchases().total(0).get();
        if (registry.runs().get() > 1) {
            network.add(
                    overNetworks,
                    CORRECTED,
                    nodes * (all - withinRuns),
                    total * total - registry.purchases().squares(0).get());
        }
        network.add(overNetworks, RAW, nodes * all, total * total);
    }

    void summarise(Tables tables, int nodes) {
        Ratio corrected = overNetworks.get(CORRECTED);
        double square = corrected.value() - 1;
        double value = Math.sqrt(Math.max(0, square));
        boolean several = registry.hasSeveralNetworks();
        double error = several ? corrected.standardError() : sample.errorOfSpread(counts, nodes, corrected);
        // Near 0 the root is steep. This error lets the usual interval cover the root of the square's interval.
        double factor = Ratio.intervalFactor(
                (long) (several ? corrected.units() : registry.runs().get()));
        double low = Math.sqrt(Math.max(0, square - factor * error));
        double high = Math.sqrt(value * value + factor * error);
        double raw = overNetworks.get(RAW).value() - 1;
        tables.summarise("visit_cv", value);
        tables.summarise("visit_cv_se", Math.max(value - low, high - value) / factor);
        tables.summarise("visit_noise", Math.max(0, 1 - value * value / raw));
    }
}
