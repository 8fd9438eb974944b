package sapwalk.report.internal.run;

import java.util.List;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** Where the revenue of one shop comes from: products, categories and segments. */
final class RevenueFigures {
    private RevenueFigures() {}

    /** Takes the one setting of a batch without a sweep. */
    static void addTo(Document document, Setting setting) {

        boolean priced = Interval.number(setting.rows("summary").get(0), "mean_revenue") > 0;
        List<Bars.Bar> categories = TopRows.bars(
                setting,
                setting.rows("categories"),
                priced ? "revenue" : "sales",
                row -> row.text("category").isEmpty() ? "(none)" : row.text("category"));
        if (!priced && categories.isEmpty()) {
            return;
        }
        document.heading(priced ? "Revenue" : "Categories");
        if (priced) {
            List<Row> best = Setting.read(List.of(setting), "sales", () -> new TopRows("revenue"))
                    .get(0)
                    .rows();
            List<Bars.Bar> products = TopRows.bars(setting, best, "revenue", ProductNames.of(best));
            add(document, "revenue-by-product", "The products that bring most", "Revenue per run", products);
        }
        add(document, "categories", "The leading categories", priced ? "Revenue per run" : "Sales per run", categories);
        List<Bars.Bar> segments =
                TopRows.bars(setting, setting.rows("segments"), "mean_revenue", row -> row.text("segment"));
        if (segments.size() > 1) {
            add(document, "revenue-by-segment", "The segments that spend most", "Revenue per user", segments);
        }
    }

    private static void add(Document document, String name, String caption, String title, List<Bars.Bar> bars) {
        if (!bars.isEmpty()) {
            document.figure(new Figure(name, caption + ", with 95% intervals.", new Bars(title, bars)));
        }
    }
}
