package sapwalk.runs.internal.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/** The finished networks of one point. Standard errors come from networks when there are several, else from runs. */
public final class Totals {
    // Indexes of shape.
    static final int NODES = 0;
    static final int POSITIVE_LINKS = 1;
    static final int NEGATIVE_LINKS = 2;
    static final int DEGREE_CORRELATION = 3;
    static final int VISIT_GINI = 4;
    static final int BALANCED_SHARE = 5;

    /** With one network its whole tally, and with more the sums that they share. */
    Tally pooled = new Tally();

    final NetworkRatios shape = new NetworkRatios();

    // By positive degree: with networks as the units for the error, and with nodes for the spread.
    final NetworkRatios visitsOverNetworks = new NetworkRatios();
    final NetworkRatios visitsOverNodes = new NetworkRatios();

    private final NetworkRatios perRun = new NetworkRatios();
    private final NetworkRatios nodesLeft = new NetworkRatios();
    private final NetworkRatios positiveDegreeLeft = new NetworkRatios();
    private final NetworkRatios purchasesBySegment = new NetworkRatios();
    private final NetworkRatios concentration = new NetworkRatios();
    private int networks;

    /** The order is part of the format of saved progress. */
    private final List<NetworkRatios> all = List.of(
            shape,
            visitsOverNetworks,
            visitsOverNodes,
            perRun,
            nodesLeft,
            positiveDegreeLeft,
            purchasesBySegment,
            concentration);

    /** Adds the tally of all runs on the next network. */
    public void add(Tally network, int segments) {
        addEach(perRun, network.perRun::get, 2);
        addEach(nodesLeft, network.nodesLeft::get, network.nodesLeft.size());
        addEach(positiveDegreeLeft, network.positiveDegreeLeft::get, network.nodesLeft.size());
        addEach(purchasesBySegment, network.purchasesBySegment::get, segments);
        addEach(concentration, network.concentration::get, 2);
        addShape(network);
        addVisits(network);
        if (networks++ == 0) {
            pooled = network;
        } else {
            pooled.pool(network);
        }
    }

    private static void addEach(NetworkRatios sums, IntFunction<Ratio> series, int size) {
        for (int i = 0; i < size; i++) {
            sums.add(i, series.apply(i));
        }
    }

    private void addShape(Tally network) {
        double n = network.nodeCount();
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int node = 0; node < n; node++) {
            double positive = (double) network.positiveDegrees.get(node);
            double negative = (double) network.negativeDegrees.get(node);
            x += positive;
            y += negative;
            xx += positive * positive;
            xy += positive * negative;
            yy += negative * negative;
        }
        shape.add(NODES, n, 1);
        shape.add(POSITIVE_LINKS, x / 2, 1);
        shape.add(NEGATIVE_LINKS, y / 2, 1);
        shape.add(DEGREE_CORRELATION, (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y)), 1);
        shape.add(BALANCED_SHARE, network.balancedShare.get(0));
    }

    private void addVisits(Tally network) {
        double users = network.perRun.get(Tally.PURCHASES_PER_USER).y();
        long[] visits = new long[network.nodeCount()];
        NetworkRatios byDegree = new NetworkRatios();
        for (int node = 0; node < visits.length; node++) {
            visits[node] = network.visits.get(node);
            int degree = (int) network.positiveDegrees.get(node);
            byDegree.add(degree, visits[node] / users, 1);
            visitsOverNodes.add(degree, visits[node] / users, 1);
        }
        addEach(visitsOverNetworks, byDegree::get, byDegree.bound());
        shape.add(VISIT_GINI, Concentration.of(visits, visits.length).gini(), 1);
    }

    public boolean hasEvolution() {
        return pooled.nodesLeft.size() > 0;
    }

    int networks() {
        return networks;
    }

    Ratio perRun(int measure) {
        return networks > 1 ? perRun.get(measure) : pooled.perRun.get(measure);
    }

    Ratio nodesLeft(int step) {
        return networks > 1 ? nodesLeft.get(step) : pooled.nodesLeft.get(step);
    }

    Ratio positiveDegreeLeft(int step) {
        return networks > 1 ? positiveDegreeLeft.get(step) : pooled.positiveDegreeLeft.get(step);
    }

    Ratio purchasesOfSegment(int segment) {
        return networks > 1 ? purchasesBySegment.get(segment) : pooled.purchasesBySegment.get(segment);
    }

    Ratio concentration(int measure) {
        return networks > 1 ? concentration.get(measure) : pooled.concentration.get(measure);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(networks);
        pooled.write(out);
        for (NetworkRatios sums : all) {
            sums.write(out);
        }
    }

    public static Totals read(DataInput in) throws IOException {
        Totals totals = new Totals();
        totals.networks = in.readInt();
        totals.pooled = Tally.read(in);
        for (NetworkRatios sums : totals.all) {
            sums.read(in);
        }
        return totals;
    }
}
