package sapwalk.paper.internal;

import java.util.List;
import java.util.Optional;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** The paper's three properties of a walk, each as one number that is larger where the network is pruned less. */
enum Quantity {
    DEGREE_LEFT("E[D⁺(25)]", "speeds up pruning", "slows down pruning"),
    LENGTH("E[H]", "shortens walks", "lengthens walks"),
    SLOPE("1000 × the slope of v(k) from 0 to 8", "evens out sales", "makes sales less even");

    /** Near the mean length on the model networks, so many walks reach it. */
    static final int STEP = 25;

    /** Twice the mean degree of the model networks, which many nodes still have. */
    private static final int DEGREE = 8;

    final String title;

    // What a cause is said to do when it lowers or raises this quantity.
    final String lowering;
    final String raising;

    Quantity(String title, String lowering, String raising) {
        this.title = title;
        this.lowering = lowering;
        this.raising = raising;
    }

    Measurement at(Setting setting) {
        return switch (this) {
            case DEGREE_LEFT -> degreeLeft(setting, STEP);
            case LENGTH -> length(setting);
            case SLOPE -> slope(setting);
        };
    }

    List<Measurement> at(List<Setting> settings) {
        return settings.stream().map(this::at).toList();
    }

    private static Measurement length(Setting setting) {
        return measured(setting, setting.rows("summary").stream().findFirst(), "mean_length");
    }

    /** A node without positive links is visited only as a start, so v(0) is exactly 1 / N. */
    private static Measurement slope(Setting setting) {
        double nodes = setting.rows("network").get(0).number("nodes");
        return visits(setting, DEGREE).minus(Measurement.exact("", 1 / nodes)).times(1000.0 / DEGREE);
    }

    static Measurement degreeLeft(Setting setting, int step) {
        return measured(setting, row(setting, "evolution", "step", step), "mean_positive_degree");
    }

    static Measurement visits(Setting setting, int degree) {
        Optional<Row> found = row(setting, "visits-by-degree", "degree", degree);
        if (found.isEmpty() || setting.point().networks() > 1) {
            return measured(setting, found, "probability");
        }
        // One network: the spread between its nodes, and the error that they share through the walks' length.
        Row row = found.get();
        Measurement length = length(setting);
        double shared = row.number("probability") * length.margin() / length.value();
        Measurement own =
                Measurement.of(setting, row.number("probability"), row.number("sd") / Math.sqrt(row.number("nodes")));
        return Measurement.withMargin(setting, own.value(), own.margin() + shared);
    }

    static Measurement measured(Setting setting, Optional<Row> row, String column) {
        return row.map(found -> Measurement.of(setting, found.number(column), found.number(column + "_se")))
                .orElseGet(() -> Measurement.withMargin(setting, Double.NaN, Double.NaN));
    }

    private static Optional<Row> row(Setting setting, String table, String column, int value) {
        return setting.rows(table).stream()
                .filter(row -> row.number(column) == value)
                .findFirst();
    }
}
