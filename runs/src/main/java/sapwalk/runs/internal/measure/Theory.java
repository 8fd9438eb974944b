package sapwalk.runs.internal.measure;

import java.util.Optional;
import sapwalk.measures.Tables;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.theory.ErErTheory;
import sapwalk.theory.LengthDistribution;

/** The theory's counterparts of the paper's measures, for the points that it covers. */
final class Theory implements BuiltIn {
    /** Keeps the exact chain to about a tenth of a second. */
    private static final long CHAIN_MULTIPLICATIONS = 100_000_000;

    /** Degrees further from the mean than this many standard deviations hardly occur. */
    private static final int DEGREE_SPAN = 7;

    private final Parameters point;

    Theory(Parameters point) {
        this.point = point;
    }

    @Override
    public void write(Tables tables) {
        ErErTheory.of(point).ifPresent(theory -> {
            lengths(theory, tables);
            evolution(theory, tables);
            visits(theory, point.get(NetworkKeys.NODES), tables);
        });
    }

    private static void lengths(ErErTheory theory, Tables tables) {
        LengthDistribution published = theory.lengths();
        Optional<LengthDistribution> exact = theory.exactLengthsWithin(CHAIN_MULTIPLICATIONS);
        BatchTables.THEORY_SUMMARY
                .open(tables)
                .row(published.mean(), exact.map(LengthDistribution::mean).orElse(Double.NaN));
        int longest = Math.max(
                published.longest(), exact.map(LengthDistribution::longest).orElse(0));
        Tables.Table table = BatchTables.THEORY_LENGTHS.open(tables);
        for (int length = 0; length <= longest; length++) {
            double exactly = exact.isPresent() ? exact.get().probability(length) : Double.NaN;
            table.row(length, published.probability(length), exactly);
        }
    }

    private static void evolution(ErErTheory theory, Tables tables) {
        Tables.Table table = BatchTables.THEORY_EVOLUTION.open(tables);
        for (int step = 0; step <= theory.lengths().longest(); step++) {
            table.row(step, theory.nodesLeft(step), theory.meanPositiveDegree(step));
        }
    }

    private static void visits(ErErTheory theory, int nodes, Tables tables) {
        double mean = theory.meanPositiveDegree(0);
        double reach = DEGREE_SPAN * (1 + Math.sqrt(mean));
        Tables.Table table = BatchTables.THEORY_VISITS.open(tables);
        for (int degree = (int) Math.max(0, mean - reach); degree < nodes && degree <= mean + reach; degree++) {
            table.row(degree, theory.visitingProbability(degree), theory.correctedVisitingProbability(degree));
        }
    }
}
