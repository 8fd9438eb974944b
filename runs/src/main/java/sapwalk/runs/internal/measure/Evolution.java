package sapwalk.runs.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PrunedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.products.internal.ProductColumns;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RealMeans;
import sapwalk.runs.internal.sums.SumRegistry;

/**
 * N(t) and E[D+(t)], for one walk at a time, from its strikes when it has ended.
 *
 * <p>Adding each step to the registry would take a sixth of its time. So walks are first added up in plain longs, which
 * go to the registry before any can overflow.
 */
final class Evolution implements BuiltIn, StrikeLog.Reader {
    private static final String LEFT_OUT = "N(t) and E[D+(t)] are left out of a market with stock, popularity, a shared"
            + " view or outside code. ticks.csv follows it instead.";

    // The sums of one step. A scaled degree's square has up to 122 bits, and is summed in three parts.
    private static final int WALKS_ENDING = 0;
    private static final int NODES = 1;
    private static final int NODES_SQUARED = 2;
    private static final int DEGREE = 3;
    private static final int SQUARE_LOW = 4;
    private static final int SQUARE_MIDDLE = 5;
    private static final int SQUARE_HIGH = 6;
    private static final int FIELDS = 7;

    private final Parameters point;
    private final PointContext context;
    private final RealMeans nodesLeft;
    private final RealMeans degreeLeft;
    private @Nullable PrunedNetwork pruned;
    private long mostWalks;
    private long[] sums = {};
    private long walks;

    Evolution(SumRegistry registry, PointContext context) {
        point = registry.parameters();
        this.context = context;
        nodesLeft = registry.realMeans("evolution.nodes");
        degreeLeft = registry.realMeans("evolution.degree");
    }

    @Override
    public boolean watch(SapModel model) {
        // Walks that overlap leave no one G(t). Whether those of a shop with stock do must not hang on its amount.
        boolean overlap =
                !model.takesWholeWalks() || ProductColumns.of(model.products()).limitStock();
        if (!point.get(RunKeys.EVOLUTION) || (point.get(MarketKeys.USERS) > 1 && overlap)) {
            return false;
        }
        SignedNetwork network = model.network();
        pruned = new PrunedNetwork(network);
        long nodes = network.nodes();
        mostWalks = Long.MAX_VALUE
                / Math.max(nodes * nodes, RealMeans.scale(4 + network.positive().maxDegree()));
        return true;
    }

    @Override
    public void read(StrikeLog log) {
        int steps = log.steps();
        if (steps == 0) {
            return;
        }
        if (FIELDS * steps > sums.length) {
            sums = Arrays.copyOf(sums, 2 * FIELDS * steps);
        }
        PrunedNetwork left = requireNonNull(pruned);
        left.follow(log);
        for (int step = 0; step < steps; step++) {
            add(FIELDS * step, left.nodes(step), RealMeans.scale(left.meanPositiveDegree(step)));
        }
        sums[FIELDS * (steps - 1) + WALKS_ENDING]++;
        if (++walks == mostWalks) {
            flush();
        }
    }

    private void add(int at, long nodes, long degree) {
        long square = degree * degree;
        sums[at + SQUARE_HIGH] += Math.multiplyHigh(degree, degree);
        sums[at + NODES] += nodes;
        sums[at + NODES_SQUARED] += nodes * nodes;
        sums[at + DEGREE] += degree;
        sums[at + SQUARE_LOW] += square & 0xffffffffL;
        sums[at + SQUARE_MIDDLE] += square >>> Integer.SIZE;
    }

    @Override
    public void flush() {
        int fraction = RealMeans.FRACTION_BITS;
        for (int step = 0; walks > 0; step++) {
            int at = FIELDS * step;
            nodesLeft.count().add(step, walks);
            nodesLeft.scaledSum().addShifted(step, sums[at + NODES], fraction);
            nodesLeft.scaledSquares().addShifted(step, sums[at + NODES_SQUARED], 2 * fraction);
            degreeLeft.count().add(step, walks);
            degreeLeft.scaledSum().add(step, sums[at + DEGREE]);
            degreeLeft.scaledSquares().add(step, sums[at + SQUARE_LOW]);
            degreeLeft.scaledSquares().addShifted(step, sums[at + SQUARE_MIDDLE], Integer.SIZE);
            degreeLeft.scaledSquares().addShifted(step, sums[at + SQUARE_HIGH], Long.SIZE);
            walks -= sums[at + WALKS_ENDING];
            Arrays.fill(sums, at, at + FIELDS, 0);
        }
    }

    @Override
    public void write(Tables tables) {
        int steps = nodesLeft.size();
        if (steps == 0) {
            if (point.get(RunKeys.EVOLUTION) && point.get(MarketKeys.USERS) > 1 && context.isNews(LEFT_OUT)) {
                LogManager.getLogger(Evolution.class).info(LEFT_OUT);
            }
            return;
        }
        Tables.Table table = BatchTables.EVOLUTION.open(tables);
        for (int step = 0; step < steps; step++) {
            Ratio nodes = nodesLeft.get(step);
            Ratio degree = degreeLeft.overValues(step);
            double error = degreeLeft.get(step).standardError();
            // Walks share few values of the degree, so their rounding does not average out.
            error = error > 0 ? Math.max(error, RealMeans.ROUNDING_ERROR) : error;
            table.row(
                    step,
                    degree.units(),
                    RealMeans.trim(nodes.value(), 0),
                    RealMeans.trim(degree.value(), error),
                    RealMeans.trim(degree.deviation()),
                    RealMeans.trim(nodes.standardError()),
                    RealMeans.trim(error));
        }
    }
}
