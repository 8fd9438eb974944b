package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import sapwalk.measures.RunMeans;
import sapwalk.measures.RunRatios;
import sapwalk.runs.internal.sums.Ratio.Cell;

/**
 * A series of means per run, or of ratios. What a run adds is held back until the run ends, since the errors need the
 * squares of whole runs.
 */
public final class RunSeries implements RunMeans, RunRatios {
    private final SumRegistry registry;
    private final boolean perRun;
    private final Sums x;
    private final Sums y;
    private final Sums xx;
    private final Sums xy;
    private final Sums yy;
    private final NetworkRatios overNetworks;

    // The run under way, by the slots of its indexes.
    private final SparseIndex slots = new SparseIndex();
    private final IntArrayList touched = new IntArrayList();
    private boolean[] isTouched = {};
    private long[] xs = {};
    private long[] ys = {};

    /** With {@code perRun}, every run's y is 1. */
    RunSeries(SumRegistry registry, String name, boolean perRun) {
        this.registry = registry;
        this.perRun = perRun;
        x = registry.sums(name + ".x");
        y = registry.sums(name + ".y");
        xx = registry.sums(name + ".xx");
        xy = registry.sums(name + ".xy");
        yy = registry.sums(name + ".yy");
        overNetworks = registry.overNetworks(name);
        if (perRun) {
            overNetworks.countIdleNetworksAsZero(registry.parameters().runs());
        }
        if (registry.hasSeveralNetworks()) {
            registry.whenNetworkFinishes(this::finishNetwork);
        }
    }

    @Override
    public void add(int index, long amount) {
        add(index, amount, 0);
    }

    @Override
    public void add(int index, long toX, long toY) {
        int slot = slots.of(index);
        if (slot >= xs.length) {
            isTouched = Arrays.copyOf(isTouched, 2 * slot + 1);
            xs = Arrays.copyOf(xs, isTouched.length);
            ys = Arrays.copyOf(ys, isTouched.length);
        }
        if (!isTouched[slot]) {
            isTouched[slot] = true;
            touched.add(index);
        }
        xs[slot] = Math.addExact(xs[slot], toX);
        ys[slot] = Math.addExact(ys[slot], toY);
    }

    void finishRun() {
        while (!touched.isEmpty()) {
            int index = touched.popInt();
            int slot = slots.find(index);
            x.add(index, xs[slot]);
            xx.addProduct(index, xs[slot], xs[slot]);
            if (!perRun) {
                y.add(index, ys[slot]);
                xy.addProduct(index, xs[slot], ys[slot]);
                yy.addProduct(index, ys[slot], ys[slot]);
            }
            isTouched[slot] = false;
            xs[slot] = 0;
            ys[slot] = 0;
        }
        slots.clear();
    }

    void packMidRun(Varints out) {
        out.add(touched.size());
        for (int index : touched.toIntArray()) {
            out.add(index);
            out.add(xs[slots.find(index)]);
            out.add(ys[slots.find(index)]);
        }
    }

    void unpackMidRun(Varints in) {
        for (int left = in.nextInt(); left > 0; left--) {
            add(in.nextInt(), in.next(), in.next());
        }
    }

    private void finishNetwork(FinishedNetwork network) {
        for (int index : (perRun ? xx : yy).indexes()) {
            network.add(
                    overNetworks, index, x.get(index), perRun ? registry.runs().get() : y.get(index));
        }
    }

    @Override
    public int size() {
        return Math.max(xx.size(), yy.size());
    }

    @Override
    public Ratio get(int index) {
        Ratio pooled = overRuns(index);
        if (!registry.hasSeveralNetworks() || Double.isNaN(pooled.x()) || overNetworks.units(index) == 0) {
            return pooled;
        }
        overNetworks.countIdle(index, registry.parameters().networks());
        return overNetworks.get(index);
    }

    /** Returns the estimate with runs as its units: those of one network as it finishes, or those of a whole point. */
    public Ratio overRuns(int index) {
        return perRun
                ? Ratio.ofMean(registry.runs(), new Cell(x, index), new Cell(xx, index))
                : Ratio.of(
                        registry.runs().get(),
                        new Cell(x, index),
                        new Cell(y, index),
                        new Cell(xx, index),
                        new Cell(xy, index),
                        new Cell(yy, index));
    }

    /** Returns Σx. */
    public Cell total(int index) {
        return new Cell(x, index);
    }

    /** Returns Σx², over runs. */
    public Cell squares(int index) {
        return new Cell(xx, index);
    }
}
