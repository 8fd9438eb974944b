package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.runs.internal.measure.Ratio;

/** The head of the report of a single point: what was run, and its measures. */
final class PointSummary {
    private PointSummary() {}

    static void addTo(Page page, Setting setting) {
        Parameters point = setting.point();
        Row network = setting.rows("network").get(0);
        page.paragraph(Numbers.count(point.networks(), "network") + " × " + Numbers.count(point.runs(), "run") + " × "
                + Numbers.count(point.get(MarketKeys.USERS), "user") + ". " + (point.networks() > 1 ? "A" : "The")
                + " network has " + Numbers.plain(network.number("nodes")) + " nodes, "
                + Numbers.plain(network.number("positive_links")) + " positive and "
                + Numbers.plain(network.number("negative_links")) + " negative links.");
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : Measure.in(setting.results())) {
            rows.add(List.of(measure.title, measure.at(List.of(setting)).get(0).text()));
        }
        double reach = network.number("degree_correlation_se") * Ratio.intervalFactor(setting.units());
        rows.add(List.of("Degree correlation ρ", Numbers.plusMinus(network.number("degree_correlation"), reach)));
        page.heading("Measures")
                .table(List.of("Measure", "Value"), rows)
                .paragraph(
                        setting.units() == 1
                                ? "A single run gives no intervals."
                                : "± is the 95% interval, from the spread between "
                                        + (point.networks() > 1 ? "networks." : "runs."));
    }
}
