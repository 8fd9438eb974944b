package sapwalk.runs.internal.measure;

import java.util.Locale;
import org.apache.logging.log4j.LogManager;
import sapwalk.model.Departure;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.results.internal.CsvWriter;

/** The tables of the paper's measures. */
public final class WalkTables {

    /** A share of balanced triangles this near to the one asked for has reached it. */
    private static final double BALANCE_TOLERANCE = 0.005;

    private WalkTables() {}

    public static void write(Parameters point, Totals totals, Tables tables) {
        summary(totals, tables);
        network(totals, tables);
        point.get(NetworkKeys.BALANCE).ifPresent(asked -> warnIfOutOfReach(asked, balancedShare(totals)));
        lengths(totals, tables);
        visitsByDegree(totals, tables);
        departures(point, totals.pooled, tables);
        if (totals.hasEvolution()) {
            evolution(totals, tables);
        }
    }

    private static void summary(Totals totals, Tables tables) {
        Ratio length = totals.perRun(Tally.STEPS_PER_WALK);
        Ratio purchases = totals.perRun(Tally.PURCHASES_PER_USER);
        try (CsvWriter table = tables.open(
                "summary", "walks,steps,mean_length,mean_length_se,mean_purchases,mean_purchases_se,visit_gini")) {
            table.row(
                    (long) length.y(),
                    (long) length.x(),
                    length.value(),
                    length.standardError(),
                    purchases.value(),
                    purchases.standardError(),
                    totals.shape.get(Totals.VISIT_GINI).value());
        }
    }

    private static void network(Totals totals, Tables tables) {
        Ratio correlation = totals.shape.get(Totals.DEGREE_CORRELATION);
        try (CsvWriter table = tables.open(
                "network",
                "networks,nodes,positive_links,negative_links,degree_correlation,degree_correlation_se,balanced_share")) {
            table.row(
                    totals.networks(),
                    totals.shape.get(Totals.NODES).value(),
                    totals.shape.get(Totals.POSITIVE_LINKS).value(),
                    totals.shape.get(Totals.NEGATIVE_LINKS).value(),
                    correlation.value(),
                    correlation.standardError(),
                    balancedShare(totals));
        }
    }

    private static double balancedShare(Totals totals) {
        return Means.trim(totals.shape.get(Totals.BALANCED_SHARE).value());
    }

    private static void warnIfOutOfReach(double asked, double reached) {
        if (Double.isNaN(reached)) {
            LogManager.getLogger(WalkTables.class)
                    .warn("network.balance={} has no effect, since there are no triangles.", asked);
        } else if (Math.abs(reached - asked) > BALANCE_TOLERANCE) {
            LogManager.getLogger(WalkTables.class)
                    .warn(
                            "network.balance={} is out of reach: swapping signs got to {}.",
                            asked,
                            String.format(Locale.ROOT, "%.3f", reached));
        }
    }

    private static void lengths(Totals totals, Tables tables) {
        Sums counts = totals.pooled.walksByLength;
        double walks = totals.perRun(Tally.STEPS_PER_WALK).y();
        int lengths = counts.size();
        try (CsvWriter table = tables.open("lengths", "length,count,probability")) {
            for (int length = 0; length < lengths; length++) {
                table.row(length, counts.get(length), counts.get(length) / walks);
            }
        }
    }

    private static void visitsByDegree(Totals totals, Tables tables) {
        try (CsvWriter table = tables.open("visits-by-degree", "degree,nodes,probability,sd,probability_se")) {
            for (int degree = 0; degree < totals.visitsOverNodes.bound(); degree++) {
                Ratio visits = totals.visitsOverNodes.get(degree);
                if (visits.units() > 0) {
                    double error = totals.visitsOverNetworks.get(degree).standardError();
                    table.row(degree, visits.units(), visits.value(), visits.deviation(), error);
                }
            }
        }
    }

    private static void departures(Parameters point, Tally pooled, Tables tables) {
        double users = pooled.perRun.get(Tally.PURCHASES_PER_USER).y();
        try (CsvWriter table = tables.open("departures", "segment,reason,users,share")) {
            for (int index = 0; index < point.segments().size(); index++) {
                Segment segment = point.segments().get(index);
                for (Departure reason : Departure.values()) {
                    long left = pooled.departures.get(Tally.departureIndex(index, reason));
                    table.row(segment.name(), reason.name().toLowerCase(Locale.ROOT), left, left / users);
                }
            }
        }
    }

    private static void evolution(Totals totals, Tables tables) {
        int steps = totals.pooled.nodesLeft.size();
        try (CsvWriter table = tables.open(
                "evolution", "step,walks,mean_nodes,mean_positive_degree,sd,mean_nodes_se,mean_positive_degree_se")) {
            for (int step = 0; step < steps; step++) {
                Ratio overWalks = totals.pooled.positiveDegreeLeft.get(step);
                table.row(
                        step,
                        overWalks.units(),
                        Means.trim(totals.nodesLeft(step).value()),
                        Means.trim(overWalks.value()),
                        Means.trim(overWalks.deviation()),
                        Means.trim(totals.nodesLeft(step).standardError()),
                        Means.trim(totals.positiveDegreeLeft(step).standardError()));
            }
        }
    }
}
