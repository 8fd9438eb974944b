package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.table.internal.text.Words;

/** The head of the report of a single point: what was run, and its measures. */
final class PointSummary {
    private static final double MUCH_NOISE = 0.1;

    private PointSummary() {}

    static void addTo(Document document, SweepGrid grid, Setting setting) {
        Parameters point = setting.point();
        Row network = setting.rows("network").get(0);
        document.paragraph(Words.count(point.networks(), "network") + " × " + Words.count(point.runs(), "run") + " × "
                + Words.count(point.get(MarketKeys.USERS), "user") + ". " + (point.networks() > 1 ? "A" : "The")
                + " network has " + Numbers.plain(network.number("nodes")) + " nodes, "
                + Numbers.plain(network.number("positive_links")) + " positive and "
                + Numbers.plain(network.number("negative_links")) + " negative links.");
        List<List<String>> rows = new ArrayList<>();
        MeasureValues.of(grid)
                .forEach((measure, readings) ->
                        rows.add(List.of(measure.title(), readings.at(0).text())));
        if (document.isDetailed() || point.get(NetworkKeys.DEGREE_CORRELATION).isPresent()) {
            rows.add(List.of(
                    "Degree correlation ρ",
                    setting.interval(network, "degree_correlation").text()));
        }
        addEvolution(setting, rows);
        document.table(List.of("Measure", "Value"), rows)
                .paragraph(
                        setting.units() == 1
                                ? "A single run gives no intervals."
                                : "± is the 95% interval, from the spread between "
                                        + (point.networks() > 1 ? "networks." : "runs."));
        if (setting.results().has("ticks")) {
            document.paragraph(MarketFigures.reasonsToLeave(setting).entrySet().stream()
                    .filter(reason -> reason.getValue() > 0)
                    .map(reason -> reason.getKey() + " " + Numbers.percent(reason.getValue(), 1))
                    .collect(Collectors.joining(", ", "Why users left: ", ".")));
        }
        double noise = Interval.number(setting.rows("summary").get(0), "visit_noise");
        if (Double.isNaN(noise) || !document.isDetailed()) {
            return;
        }
        document.paragraph(
                "The CV (coefficient of variation) is the standard deviation of the products' expected sales over their mean, with the"
                        + " noise of sampling taken out."
                        + (noise > MUCH_NOISE
                                ? " That noise is " + Numbers.percent(noise, 0)
                                        + " of the variance of the counts, so the"
                                        + " column visit_gini of summary.csv is too high."
                                : ""));
    }

    /** Adds what is left of the network when a walk has reached the mean length. */
    private static void addEvolution(Setting setting, List<List<String>> rows) {
        long step = Math.round(setting.rows("summary").get(0).number("mean_length"));
        setting.rows("evolution").stream().skip(step).findFirst().ifPresent(row -> {
            rows.add(List.of(
                    "Nodes left N(" + step + ")",
                    setting.interval(row, "mean_nodes").text()));
            rows.add(List.of(
                    "Their degree E[D⁺(" + step + ")]",
                    setting.interval(row, "mean_positive_degree").text()));
        });
    }
}
