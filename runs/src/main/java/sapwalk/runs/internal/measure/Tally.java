package sapwalk.runs.internal.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.model.Departure;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.SignSwaps;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/** The exact sums of some runs on one network. Tallies of the same network add up in any order. */
public final class Tally {
    // Indexes of perRun.
    static final int STEPS_PER_WALK = 0;
    static final int PURCHASES_PER_USER = 1;

    // Indexes of concentration.
    static final int GINI = 0;
    static final int TOP_SHARE = 1;

    /**
     * The order is part of the format of saved progress. Naming them here also has them made before a worker starts:
     * beside its walker, they would share a cache line that it keeps writing and all others keep reading.
     */
    private static final List<Departure> REASONS =
            List.of(Departure.DEAD_END, Departure.SOLD_OUT, Departure.STOPPED, Departure.BUDGET);

    final RunRatios perRun = new RunRatios();
    final Sums walksByLength = new Sums();

    /** By {@link #departureIndex}. */
    final Sums departures = new Sums();

    // By step.
    final Means nodesLeft = new Means();
    final Means positiveDegreeLeft = new Means();

    // Markets only.
    final RunRatios purchasesBySegment = new RunRatios();
    final Means concentration = new Means();
    final Sums arrivalsByTick = new Sums();
    final Sums departuresByTick = new Sums();
    final Sums sellOutsByTick = new Sums();

    // By node.
    final Sums visits = new Sums();
    final Sums salesSquared = new Sums();
    final Sums salesTimesTotal = new Sums();
    final Sums sellOuts = new Sums();
    final Sums sellOutTicks = new Sums();

    // The network itself, noted in one tally only.
    final Sums nodes = new Sums();
    final Sums positiveDegrees = new Sums();
    final Sums negativeDegrees = new Sums();
    final Means balancedShare = new Means();

    // The order of these two lists is part of the format of saved progress.
    private final List<Sums> pooled = List.of(
            perRun.sums,
            walksByLength,
            departures,
            nodesLeft.sums,
            positiveDegreeLeft.sums,
            purchasesBySegment.sums,
            concentration.sums,
            arrivalsByTick,
            departuresByTick,
            sellOutsByTick);
    private final List<Sums> ofThisNetwork = List.of(
            visits,
            salesSquared,
            salesTimesTotal,
            sellOuts,
            sellOutTicks,
            nodes,
            positiveDegrees,
            negativeDegrees,
            balancedShare.sums);

    /** Notes the network's degrees, so that tables can be made where the network is not at hand. Call it once. */
    public void describe(SignedNetwork network) {
        nodes.count(0, network.nodes());
        positiveDegrees.reserve(network.nodes());
        negativeDegrees.reserve(network.nodes());
        for (int node = 0; node < network.nodes(); node++) {
            positiveDegrees.count(node, network.positive().degree(node));
            negativeDegrees.count(node, network.negative().degree(node));
        }
    }

    /** Notes the share of balanced triangles if the parameters move signs; counting is too slow to do unasked. */
    public void describeBalance(SignedNetwork network, Parameters point) {
        if (point.get(NetworkKeys.SHUFFLE_SIGNS)
                || point.get(NetworkKeys.BALANCE).isPresent()) {
            double share = SignSwaps.balancedShare(network);
            if (!Double.isNaN(share)) {
                balancedShare.add(share);
            }
        }
    }

    static int departureIndex(int segment, Departure reason) {
        return REASONS.size() * segment + REASONS.indexOf(reason);
    }

    public long runs() {
        return (long) perRun.get(PURCHASES_PER_USER).units();
    }

    public long steps() {
        return (long) perRun.get(STEPS_PER_WALK).x();
    }

    public long purchases() {
        return (long) perRun.get(PURCHASES_PER_USER).x();
    }

    int nodeCount() {
        return (int) nodes.get(0);
    }

    public void add(Tally ofSameNetwork) {
        pool(ofSameNetwork);
        addAll(ofThisNetwork, ofSameNetwork.ofThisNetwork);
    }

    /** Adds the sums that do not refer to nodes, and so mean the same on another network. */
    void pool(Tally other) {
        addAll(pooled, other.pooled);
    }

    private static void addAll(List<Sums> sums, List<Sums> more) {
        for (int i = 0; i < sums.size(); i++) {
            sums.get(i).add(more.get(i));
        }
    }

    public void write(DataOutput out) throws IOException {
        for (Sums sums : all()) {
            sums.write(out);
        }
    }

    public static Tally read(DataInput in) throws IOException {
        Tally tally = new Tally();
        for (Sums sums : tally.all()) {
            sums.read(in);
        }
        return tally;
    }

    private List<Sums> all() {
        return Stream.concat(pooled.stream(), ofThisNetwork.stream()).toList();
    }
}
