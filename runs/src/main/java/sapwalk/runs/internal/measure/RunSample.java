package sapwalk.runs.internal.measure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.NetworkRatios;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/**
 * The sales of the last runs on a single network, from which the error of {@link VisitSpread} is found.
 *
 * <p>That error hangs on how a run's visits to different nodes go together, which no sums by node can tell. The larger
 * a run, the fewer of its size are kept, and the more each of them counts.
 */
public final class RunSample {
    private static final String NOTES = "visits.sample";
    private static final int MOST_RUNS = 1000;
    private static final int FEWEST_RUNS = 20;
    private static final int MOST_ENTRIES = 1 << 19;

    /** Pairs are many, so they are taken among fewer runs. */
    private static final int MOST_PAIRED = 150;

    /** A run's place from the end, from 1, and where its pairs of node and sales lie in the notes. */
    private record Run(int place, int from, int to) {
        int products() {
            return (to - from) / 2;
        }
    }

    private final SumRegistry registry;
    private final long runs;
    private final boolean wanted;
    private final IntArrayList notes;

    RunSample(SumRegistry registry) {
        this.registry = registry;
        runs = registry.parameters().runs();
        wanted = !registry.hasSeveralNetworks();
        notes = registry.notes(NOTES);
    }

    void offer(SapModel model) {
        long place = runs - model.run();
        if (place <= MOST_RUNS && wanted && place <= kept(model.productsSold())) {
            notes.add((int) place);
            notes.add(model.productsSold());
            // In order, so that sums of doubles over them do not depend on how the walks were taken.
            IntStream.range(0, model.productsSold())
                    .map(model::productSold)
                    .sorted()
                    .forEach(node -> {
                        notes.add(node);
                        notes.add(model.sales(node));
                    });
        }
    }

    /** Keeps those runs of a network's sample that are still among its last, now that more runs will follow. */
    public static void makeRoom(PartialSums ofNetwork, Parameters point, long addedRuns) {
        if (!ofNetwork.hasNotes(NOTES)) {
            return;
        }
        IntArrayList notes = ofNetwork.notes(NOTES);
        IntArrayList stillLast = new IntArrayList();
        for (Run run : read(notes)) {
            if (point.networks() == 1 && run.place() + addedRuns <= kept(point.runs(), run.products())) {
                stillLast.add((int) (run.place() + addedRuns));
                stillLast.addAll(notes.subList(run.from() - 1, run.to()));
            }
        }
        notes.clear();
        notes.addAll(stillLast);
    }

    private double kept(int products) {
        return kept(runs, products);
    }

    /** Returns how many of the last runs are kept if they sold so many products. */
    private static double kept(long runs, int products) {
        return (double) Math.min(Math.min(runs, MOST_RUNS), Math.max(FEWEST_RUNS, MOST_ENTRIES / (products + 1)));
    }

    /**
     * Returns the error of the spread's square. For runs r and s with sales x and totals t, let h = N x_r·x_s − spread ×
     * t_r t_s, and g_r be its mean over all s. The jackknife's variance comes from the g. It counts twice the part that
     * is due to single pairs, so that is taken off once.
     */
    double errorOfSpread(Sums counts, int nodes, Ratio spread) {
        List<Run> sample = read(notes);
        if (runs < 3 || sample.size() < 3) {
            return Double.NaN;
        }
        double all = registry.purchases().total(0).get();
        double[] totals = new double[sample.size()];
        double[] g = new double[sample.size()];
        NetworkRatios squares = new NetworkRatios();
        for (int r = 0; r < g.length; r++) {
            Run run = sample.get(r);
            totals[r] = sum(run, (node, sales) -> sales);
            double shared = sum(run, (node, sales) -> sales * (counts.get(node) - sales));
            g[r] = (nodes * shared - spread.value() * totals[r] * (all - totals[r])) / (double) (runs - 1);
            squares.add(0, g[r] * g[r] / kept(run.products()), 1 / kept(run.products()));
        }
        int[] salesOfOne = new int[nodes];
        for (int r = 0; r < g.length && sample.get(r).place() <= MOST_PAIRED; r++) {
            Run run = sample.get(r);
            sum(run, (node, sales) -> salesOfOne[node] = sales);
            for (int s = 0; s < r; s++) {
                double shared = sum(sample.get(s), (node, sales) -> (double) sales * salesOfOne[node]);
                double rest = nodes * shared - spread.value() * totals[r] * totals[s] - g[r] - g[s];
                double weight = 1 / (paired(run) * paired(sample.get(s)));
                squares.add(1, weight * rest * rest, weight);
            }
            sum(run, (node, sales) -> salesOfOne[node] = 0);
        }
        double n = (double) runs;
        double jackknife = 4 * (n - 1) / ((n - 2) * (n - 2)) * squares.get(0).value();
        double ofPairs = 2 / (n * (n - 1)) * squares.get(1).value();
        return Math.sqrt(jackknife - Math.min(jackknife / 2, ofPairs)) / (spread.y() / (n * (n - 1)));
    }

    private double paired(Run run) {
        return Math.min(MOST_PAIRED, kept(run.products()));
    }

    private interface Term {
        double of(int node, int sales);
    }

    private double sum(Run run, Term term) {
        double sum = 0;
        for (int at = run.from(); at < run.to(); at += 2) {
            sum += term.of(notes.getInt(at), notes.getInt(at + 1));
        }
        return sum;
    }

    private static List<Run> read(IntArrayList notes) {
        List<Run> sample = new ArrayList<>();
        for (int at = 0; at < notes.size(); at = sample.get(sample.size() - 1).to()) {
            sample.add(new Run(notes.getInt(at), at + 2, at + 2 + 2 * notes.getInt(at + 1)));
        }
        sample.sort(Comparator.comparingInt(Run::place));
        return sample;
    }
}
