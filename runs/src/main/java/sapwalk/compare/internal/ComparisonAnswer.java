package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.table.internal.text.Words;

/** The tables of a finished comparison in words, for the terminal and for the report. The answer comes first. */
final class ComparisonAnswer {
    private static final Map<String, String> TITLES = Map.of(
            "revenue", "Revenue",
            "purchases", "Purchases",
            "lost", "Lost sales",
            "substituted", "Substitutions",
            "lost_revenue", "Lost revenue");

    /** Few users buy any one product, so its figures read better for many. */
    private static final int USERS = 1000;

    private final Results results;
    private final Document document;
    private final int most;
    private final long units;
    private final List<Row> totals;
    private final List<Row> products;
    private final Function<Row, String> names;

    ComparisonAnswer(Results results, Document document) {
        this.results = results;
        this.document = document;
        most = document.isDetailed() ? 10 : 5;
        units = Ratio.units(results.parameters());
        totals = rows(CompareTables.TOTALS).stream()
                .filter(row -> row.text("measure").equals("purchases")
                        || Math.abs(row.number("before")) + Math.abs(row.number("after")) > 0)
                .toList();
        products = rows(CompareTables.PRODUCTS);
        names = ProductNames.of(products);
    }

    void write() {
        totals();
        ownMeasures();
        substitution();
        flows();
        movers("Products", "product", products, names);
        movers(
                "Categories",
                "category",
                rows(CompareTables.CATEGORIES),
                row -> row.text("category").isEmpty() ? "(none)" : row.text("category"));
    }

    private List<Row> rows(ResultFile file) {
        return results.has(file.table()) ? results.rows(file.table()) : List.of();
    }

    private void totals() {
        Parameters parameters = results.parameters();
        document.paragraph(headline() + " ± is the 95% interval, from "
                + Words.count(parameters.networks() * parameters.runs(), "pair")
                + " of runs on the same random numbers.");
        document.table(
                List.of("Per user", "Before", "After", "Change", ""),
                totals.stream().map(row -> cells(title(row), row)).toList());
    }

    private static List<String> cells(String name, Row row) {
        return List.of(
                name,
                Numbers.plain(row.number("before")),
                Numbers.plain(row.number("after")),
                change(row).signed(),
                percent(row));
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
                                .map(row -> cells(row.text("measure"), row))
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

    private String headline() {
        boolean same = Stream.concat(totals.stream(), products.stream())
                .allMatch(row -> row.number("change") == 0 && !(row.number("change_se") > 0));
        Row main = totals.get(0);
        String subject = title(main) + " per user";
        boolean plural = main.text("measure").equals("purchases");
        if (same) {
            return "Nothing changes: every run went the same in both scenarios.";
        }
        if (change(main).excludesZero()) {
            String verb = (main.number("change") > 0 ? " rise" : " fall") + (plural ? "" : "s");
            return subject + verb + " by "
                    + change(main).times(Math.signum(main.number("change"))).text() + ".";
        }
        return subject + (plural ? " show" : " shows") + " no change beyond the noise.";
    }

    private void substitution() {
        List<Row> rows = rows(CompareTables.BY_SUBSTITUTION);
        List<String> chances =
                rows.stream().map(row -> row.text("substitution")).distinct().toList();
        if (chances.isEmpty()) {
            return;
        }
        List<List<String>> table = new ArrayList<>();
        for (Row given : totals) {
            List<Row> tried = rows.stream()
                    .filter(row -> row.text("measure").equals(given.text("measure")))
                    .toList();
            table.add(List.of(
                    title(given),
                    change(tried.get(0)).signed(),
                    change(given).signed(),
                    change(tried.get(1)).signed()));
        }
        document.heading("If users substitute less, or more")
                .paragraph("walk.substitution is an assumption. This is the answer at a low and a high value of it.")
                .table(List.of("Change per user", "At " + chances.get(0), "As given", "At " + chances.get(1)), table);
    }

    private void flows() {
        List<List<String>> delisted = new ArrayList<>();
        for (Row row : rows(CompareTables.FLOWS)) {
            DemandFlows.Flow flow = DemandFlows.Flow.valueOf(row.text("flow").toUpperCase(Locale.ROOT));
            String share = Interval.of(row, "share", units).times(100).text() + "%";
            if (flow == DemandFlows.Flow.FROM_OTHERS) {
                document.heading("What is new")
                        .paragraph("Of the sales of " + having("new") + ", " + share + " are " + flow.words + ".");
            } else {
                delisted.add(List.of(flow.words, share));
            }
        }
        if (!delisted.isEmpty()) {
            document.heading("Where the demand goes")
                    .paragraph("The net change in sales, as a share of those of " + having("delisted")
                            + ". A share below 0 is of sales that used to follow it.")
                    .table(List.of("Its sales go", "Share"), delisted);
        }
    }

    private String having(String status) {
        List<Row> rows = products.stream()
                .filter(row -> row.text("status").equals(status))
                .toList();
        return rows.isEmpty() || rows.size() > 3
                ? "the " + status + " products"
                : rows.stream().map(names).collect(Collectors.joining(" and "));
    }

    private void movers(String heading, String noun, List<Row> rows, Function<Row, String> name) {
        if (rows.isEmpty()) {
            return;
        }
        List<Row> gainers = withVerdict(rows, "gains");
        List<Row> losers = withVerdict(rows, "loses");
        boolean priced = totals.get(0).text("measure").equals("revenue");
        List<List<String>> table = new ArrayList<>();
        List<String> header = List.of("Per 1,000 users", "Sales before", "Change", "", "Change in revenue")
                .subList(0, priced ? 5 : 4);
        List<Bars.Bar> bars = new ArrayList<>();
        Stream.concat(gainers.stream().limit(most), losers.stream().limit(most))
                .sorted(Comparator.comparingDouble(row -> -row.number("change")))
                .forEach(row -> {
                    table.add(Stream.of(
                                    name.apply(row),
                                    Numbers.plain(USERS * row.number("before")),
                                    change(row).times(USERS).signed(),
                                    percent(row),
                                    Interval.of(row, "revenue_change")
                                            .times(USERS)
                                            .signed())
                            .limit(header.size())
                            .toList());
                    bars.add(new Bars.Bar(name.apply(row), change(row).times(USERS)));
                });
        String text =
                "Of " + Numbers.plain(rows.size()) + ", the sales of " + Numbers.plain(gainers.size()) + " rise and of "
                        + Numbers.plain(losers.size()) + " fall beyond the noise, at a false discovery rate of "
                        + Numbers.plain(100 * GainersAndLosers.FALSE_RATE) + "%."
                        + (Math.max(gainers.size(), losers.size()) > most ? " These are the largest changes." : "");
        document.heading(heading).paragraph(text).table(header, table);
        if (!bars.isEmpty()) {
            document.figure(new Figure(
                    "changes-by-" + noun,
                    "The largest changes by " + noun + ", with 95% intervals.",
                    new Bars("Change in sales per 1,000 users", bars)));
        }
    }

    private static List<Row> withVerdict(List<Row> rows, String verdict) {
        return rows.stream()
                .filter(row -> row.text("verdict").equals(verdict))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.number("change"))))
                .toList();
    }

    private static String title(Row row) {
        return requireNonNull(TITLES.get(row.text("measure")));
    }

    private static Interval change(Row row) {
        return Interval.of(row, "change");
    }

    private static String percent(Row row) {
        double share = 100 * row.number("change") / row.number("before");
        return Double.isFinite(share)
                ? (share > 0 ? "+" : "") + Numbers.decimals(share, Math.abs(share) < 1 ? 2 : 1) + "%"
                : "";
    }
}
