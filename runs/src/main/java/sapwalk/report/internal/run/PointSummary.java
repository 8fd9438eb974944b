package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/** The head of the report of a single point: what was run, and its measures. */
final class PointSummary {
    private static final double MUCH_NOISE = 0.1;

    private PointSummary() {}

    static void addTo(Page page, Grid grid, Setting setting) {
        Parameters point = setting.point();
        Row network = setting.rows("network").get(0);
        page.paragraph(Numbers.count(point.networks(), "network") + " × " + Numbers.count(point.runs(), "run") + " × "
                + Numbers.count(point.get(MarketKeys.USERS), "user") + ". " + (point.networks() > 1 ? "A" : "The")
                + " network has " + Numbers.plain(network.number("nodes")) + " nodes, "
                + Numbers.plain(network.number("positive_links")) + " positive and "
                + Numbers.plain(network.number("negative_links")) + " negative links.");
        List<List<String>> rows = new ArrayList<>();
        Readings.of(grid).forEach((measure, readings) -> rows.add(List.of(measure.title(), readings.text(0))));
        double reach = network.number("degree_correlation_se") * Ratio.intervalFactor(setting.units());
        rows.add(List.of("Degree correlation ρ", Numbers.plusMinus(network.number("degree_correlation"), reach)));
        page.heading("Measures")
                .table(List.of("Measure", "Value"), rows)
                .paragraph(
                        setting.units() == 1
                                ? "A single run gives no intervals."
                                : "± is the 95% interval, from the spread between "
                                        + (point.networks() > 1 ? "networks." : "runs."));
        double noise = Errors.number(setting.rows("summary").get(0), "visit_noise");
        if (Double.isNaN(noise)) {
            return;
        }
        page.paragraph("The CV is the standard deviation of the products' expected sales over their mean, with the"
                + " noise of sampling taken out."
                + (noise > MUCH_NOISE
                        ? " That noise is " + Numbers.decimals(100 * noise, 0)
                                + "% of the variance of the counts, so the"
                                + " column visit_gini of summary.csv is too high."
                        : ""));
    }
}
