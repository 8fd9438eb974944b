package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import sapwalk.measures.RunMeans;
import sapwalk.measures.RunRatios;
import sapwalk.runs.internal.sums.Ratio.Cell;

/** Means per run, or ratios. What a run adds is held back until it ends, since the errors need its squares. */
public final class RunSeries implements RunMeans, RunRatios {
    private final Books books;
    private final boolean perRun;
    private final Sums x;
    private final Sums y;
    private final Sums xx;
    private final Sums xy;
    private final Sums yy;
    private final NetworkRatios overNetworks;

    // The run under way.
    private final IntArrayList touched = new IntArrayList();
    private boolean[] isTouched = {};
    private long[] xs = {};
    private long[] ys = {};

    /** With {@code perRun}, every run's y is 1. */
    RunSeries(Books books, String name, boolean perRun) {
        this.books = books;
        this.perRun = perRun;
        x = books.sums(name + ".x");
        y = books.sums(name + ".y");
        xx = books.sums(name + ".xx");
        xy = books.sums(name + ".xy");
        yy = books.sums(name + ".yy");
        overNetworks = books.overNetworks(name);
    }

    @Override
    public void add(int index, long amount) {
        add(index, amount, 0);
    }

    @Override
    public void add(int index, long toX, long toY) {
        if (index >= xs.length) {
            isTouched = Arrays.copyOf(isTouched, 2 * index + 1);
            xs = Arrays.copyOf(xs, isTouched.length);
            ys = Arrays.copyOf(ys, isTouched.length);
        }
        if (!isTouched[index]) {
            isTouched[index] = true;
            touched.add(index);
        }
        xs[index] = Math.addExact(xs[index], toX);
        ys[index] = Math.addExact(ys[index], toY);
    }

    void finishRun() {
        while (!touched.isEmpty()) {
            int index = touched.popInt();
            x.add(index, xs[index]);
            xx.addProduct(index, xs[index], xs[index]);
            if (!perRun) {
                y.add(index, ys[index]);
                xy.addProduct(index, xs[index], ys[index]);
                yy.addProduct(index, ys[index], ys[index]);
            }
            isTouched[index] = false;
            xs[index] = 0;
            ys[index] = 0;
        }
    }

    void finishNetwork(int earlierNetworks) {
        int size = Math.max(size(), overNetworks.size());
        for (int index = 0; index < size; index++) {
            // An earlier network that never came to this index had a mean of 0 there.
            for (double known = overNetworks.units(index); perRun && known < earlierNetworks; known++) {
                overNetworks.add(index, 0, books.runs().get());
            }
            overNetworks.add(index, x.get(index), perRun ? books.runs().get() : y.get(index));
        }
    }

    @Override
    public int size() {
        return Math.max(xx.size(), yy.size());
    }

    @Override
    public Ratio get(int index) {
        Ratio pooled = overRuns(index);
        if (!books.hasSeveralNetworks() || Double.isNaN(pooled.x())) {
            return pooled;
        }
        return overNetworks.units(index) > 0 ? overNetworks.get(index) : pooled;
    }

    /** Returns the estimate with runs as its units: of one network while that is finished, and at last of all. */
    public Ratio overRuns(int index) {
        return perRun
                ? Ratio.ofMean(books.runs(), new Cell(x, index), new Cell(xx, index))
                : Ratio.of(
                        books.runs().get(),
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
