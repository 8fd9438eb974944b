package sapwalk.compare.internal;

import static sapwalk.compare.internal.ComparisonAnswer.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.number.Rate;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.sums.Ratio;

/** Words what lies behind a comparison's totals: where the demand goes, and which products gain and lose. */
final class ComparisonDetails {
    /** Few users buy any one product, so its figures read better for many. */
    private static final Rate PER_THOUSAND = new Rate(1000, "per 1,000 users");

    private static final int MOST_NAMED = 3;
    private static final String UNCERTAIN = "too uncertain to give";

    private final Results results;
    private final Rate rate;
    private final boolean priced;
    private final Document document;
    private final List<Row> products;
    private final Function<Row, String> names;

    ComparisonDetails(Results results, Rate rate, boolean priced, Document document) {
        this.results = results;
        this.rate = rate.equals(Rate.PER_USER) ? PER_THOUSAND : rate;
        this.priced = priced;
        this.document = document;
        products = rows(CompareTables.PRODUCTS);
        names = ProductNames.of(products);
    }

    /** Returns a row of a table of changes: a name, before, after, the change, and that as a percentage. */
    static List<String> cells(String name, Row row, Rate rate) {
        double share = row.number("change") / Math.abs(row.number("before"));
        Interval change = rate.of(change(row));
        return List.of(
                name,
                change.rounded(rate.users() * row.number("before")),
                change.rounded(rate.users() * row.number("after")),
                change.signed(),
                Double.isFinite(share)
                        ? (share > 0 ? "+" : "") + Numbers.percent(share, Math.abs(share) < 0.01 ? 2 : 1)
                        : "");
    }

    void write() {
        ownMeasures();
        flows();
        gainersAndLosers("Products", "product", products, names);
        gainersAndLosers(
                "Categories",
                "category",
                rows(CompareTables.CATEGORIES),
                row -> row.text("category").isEmpty() ? "(none)" : row.text("category"));
    }

    private List<Row> rows(ResultFile file) {
        return ComparisonAnswer.rows(results, file);
    }

    private void ownMeasures() {
        List<Row> rows = rows(CompareTables.OWN_MEASURES);
        if (rows.isEmpty()) {
            return;
        }
        document.heading("Your measures")
                .table(
                        List.of("Measure", "Before", "After", "Change", ""),
                        rows.stream()
                                .map(row -> cells(row.text("measure"), row, Rate.PER_USER))
                                .toList());
        for (Row row : rows) {
            String name = row.text("measure");
            document.figure(new Figure(
                    "changes-measure-" + (rows.indexOf(row) + 1),
                    "The change in " + name
                            + (Double.isNaN(change(row).low())
                                    ? ", for which its measure gives no error."
                                    : ", with its 95% interval."),
                    new Bars("Change", List.of(new Bars.Bar(name, change(row))))));
        }
    }

    /** Shares are given as sales gained or lost, since they may lie below 0 or above 100%. */
    private void flows() {
        List<List<String>> table = new ArrayList<>();
        for (Row row : rows(CompareTables.FLOWS)) {
            if (row.text("flow").startsWith("to_") && row.number("share") == 0 && row.number("share_se") == 0) {
                continue;
            }
            Interval share = row.columns().contains("share_low")
                    ? Interval.of(row, "share")
                    : Interval.of(row, "share", Ratio.units(results.parameters()));
            // An interval as wide as the product's own sales tells nothing.
            boolean tells = !(share.high() - share.low() > 1);
            String gain = tells ? share.times(100).signed() : UNCERTAIN;
            String loss = tells ? share.times(-100).signed() : UNCERTAIN;
            switch (DemandFlows.Flow.valueOf(row.text("flow").toUpperCase(Locale.ROOT))) {
                case TO_SUBSTITUTES -> table.add(List.of("its replacements", gain));
                case TO_CATEGORY -> table.add(List.of("the rest of its category", gain));
                case TO_OTHERS -> table.add(List.of("all other products", gain));
                case NOT_REPLACED -> table.add(List.of("the whole shop, with those 100", loss));
                case FROM_OTHERS ->
                    document.heading("Where the new sales come from")
                            .paragraph("For every 100 sales of " + having("new") + ", the change in all other sales is "
                                    + loss + ".");
            }
        }
        if (!table.isEmpty()) {
            document.heading("Where the demand goes")
                    .paragraph(
                            "For every 100 sales of " + having("delisted") + " that end, other sales change as below."
                                    + " Users switch to its replacements, and then buy their companions rather than its own.")
                    .table(List.of("Sales of", "Change"), table);
        }
    }

    private String having(String status) {
        List<Row> rows = products.stream()
                .filter(row -> row.text("status").equals(status))
                .toList();
        return rows.isEmpty() || rows.size() > MOST_NAMED
                ? "the " + status + " products"
                : rows.stream().map(names).collect(Collectors.joining(" and "));
    }

    private void gainersAndLosers(String heading, String noun, List<Row> rows, Function<Row, String> name) {
        List<Row> gainers = withVerdict(rows, "gains");
        List<Row> losers = withVerdict(rows, "loses");
        if (gainers.isEmpty() && losers.isEmpty()) {
            return;
        }
        int most = document.isDetailed() ? 10 : 5;
        List<Row> shown = Stream.concat(
                        gainers.stream().limit(most), losers.stream().limit(most))
                .sorted(Comparator.comparingDouble(row -> -row.number("change")))
                .toList();
        List<String> header = List.of("Sales " + rate.words(), "Before", "After", "Change", "", "Change in revenue")
                .subList(0, priced ? 6 : 5);
        List<List<String>> table = shown.stream()
                .map(row -> Stream.concat(
                                cells(name.apply(row), row, rate).stream(),
                                Stream.of(rate.of(Interval.of(row, "revenue_change"))
                                        .signed()))
                        .limit(header.size())
                        .toList())
                .toList();
        List<Bars.Bar> bars = shown.stream()
                .map(row -> new Bars.Bar(name.apply(row), rate.of(change(row))))
                .toList();
        document.heading(heading)
                .paragraph("Sales clearly rise for " + Numbers.plain(gainers.size()) + " and clearly fall for "
                        + Numbers.plain(losers.size()) + " of the " + Numbers.plain(rows.size()) + " "
                        + heading.toLowerCase(Locale.ROOT) + "."
                        + (shown.size() < gainers.size() + losers.size() ? " These change most." : ""))
                .table(header, table)
                .figure(new Figure(
                        "changes-by-" + noun,
                        "The largest changes by " + noun + ", with 95% intervals.",
                        new Bars("Change in sales " + rate.words(), bars)));
    }

    private static List<Row> withVerdict(List<Row> rows, String verdict) {
        return rows.stream()
                .filter(row -> row.text("verdict").equals(verdict))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.number("change"))))
                .toList();
    }
}
