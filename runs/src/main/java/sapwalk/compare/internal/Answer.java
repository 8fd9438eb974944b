package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.report.internal.page.Section;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/** The tables of a finished comparison in words, for the terminal and for the report. The answer comes first. */
public final class Answer {
    private static final Map<String, String> TITLES = Map.of(
            "revenue", "Revenue",
            "purchases", "Purchases",
            "lost", "Lost sales",
            "substituted", "Substitutions",
            "lost_revenue", "Lost revenue");

    /** Few users buy any one product, so its figures read better for many. */
    private static final int USERS = 1000;

    private final Results results;
    private final int most;
    private final double factor;
    private final List<Row> totals;
    private final List<Row> products;
    private final Function<Row, String> names;

    /** Names at most so many gainers, and as many losers. */
    public Answer(Results results, int most) {
        Parameters parameters = results.parameters();
        this.results = results;
        this.most = most;
        factor = Ratio.intervalFactor(Ratio.units(parameters));
        totals = rows(Totals.TABLE).stream()
                .filter(row -> row.text("measure").equals("purchases")
                        || Math.abs(row.number("before")) + Math.abs(row.number("after")) > 0)
                .toList();
        products = rows(Breakdown.PRODUCTS);
        names = ProductNames.of(products);
    }

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>(List.of(totals()));
        if (results.has(OwnChanges.TABLE)) {
            sections.add(ownMeasures());
        }
        substitution().ifPresent(sections::add);
        flows(sections);
        if (!products.isEmpty()) {
            sections.add(movers("Products", "product", products, names));
        }
        if (results.has(Breakdown.CATEGORIES)) {
            Function<Row, String> name = row -> row.text("category").isEmpty() ? "(none)" : row.text("category");
            sections.add(movers("Categories", "category", rows(Breakdown.CATEGORIES), name));
        }
        return sections;
    }

    private List<Row> rows(String table) {
        return results.has(table) ? results.rows(table) : List.of();
    }

    private Section totals() {
        List<List<String>> table = new ArrayList<>(List.of(List.of("Per user", "Before", "After", "Change", "")));
        for (Row row : totals) {
            table.add(List.of(
                    title(row),
                    Numbers.plain(row.number("before")),
                    Numbers.plain(row.number("after")),
                    change(row, "", 1),
                    percent(row)));
        }
        Parameters parameters = results.parameters();
        String method =
                " ± is the 95% interval, from " + Numbers.count(parameters.networks() * parameters.runs(), "pair")
                        + " of runs on the same random numbers.";
        return new Section("The answer", headline() + method, table);
    }

    private Section ownMeasures() {
        List<List<String>> table = new ArrayList<>(List.of(List.of("Measure", "Before", "After", "Change", "")));
        List<Figure> figures = new ArrayList<>();
        for (Row row : rows(OwnChanges.TABLE)) {
            String name = row.text("measure");
            table.add(List.of(
                    name,
                    Numbers.plain(row.number("before")),
                    Numbers.plain(row.number("after")),
                    change(row, "", 1),
                    percent(row)));
            figures.add(new Figure(
                    "changes-measure-" + (figures.size() + 1),
                    "The change in " + name
                            + (Double.isNaN(reach(row, ""))
                                    ? ", for which its measure gives no error."
                                    : ", with its 95% interval."),
                    new Bars("Change", List.of(new Bars.Bar(name, row.number("change"), reach(row, ""))))));
        }
        return new Section("Your measures", "These come from the extensions.", table, figures);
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
        if (main.number("change_low") > 0 || main.number("change_high") < 0) {
            String verb = (main.number("change") > 0 ? " rise" : " fall") + (plural ? "" : "s");
            return subject + verb + " by " + Numbers.plusMinus(Math.abs(main.number("change")), reach(main, "")) + ".";
        }
        return subject + (plural ? " show" : " shows") + " no change beyond the noise.";
    }

    private Optional<Section> substitution() {
        List<Row> rows = rows(Totals.BY_SUBSTITUTION);
        List<String> chances =
                rows.stream().map(row -> row.text("substitution")).distinct().toList();
        if (chances.isEmpty()) {
            return Optional.empty();
        }
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Change per user", "At " + chances.get(0), "As given", "At " + chances.get(1)));
        for (Row given : totals) {
            List<Row> tried = rows.stream()
                    .filter(row -> row.text("measure").equals(given.text("measure")))
                    .toList();
            table.add(List.of(
                    title(given), change(tried.get(0), "", 1), change(given, "", 1), change(tried.get(1), "", 1)));
        }
        return Optional.of(new Section(
                "If users substitute less, or more",
                "walk.substitution is an assumption. This is the answer at a low and a high value of it.",
                table));
    }

    private void flows(List<Section> sections) {
        List<List<String>> delisted = new ArrayList<>(List.of(List.of("Its sales go", "Share")));
        for (Row row : rows(Flows.TABLE)) {
            Flows.Flow flow = Flows.Flow.valueOf(row.text("flow").toUpperCase(Locale.ROOT));
            String share = Numbers.plusMinus(100 * row.number("share"), 100 * factor * row.number("share_se")) + "%";
            if (flow == Flows.Flow.FROM_OTHERS) {
                sections.add(new Section(
                        "What is new",
                        "Of the sales of " + having("new") + ", " + share + " are " + flow.words + ".",
                        List.of()));
            } else {
                delisted.add(List.of(flow.words, share));
            }
        }
        if (delisted.size() > 1) {
            sections.add(new Section(
                    "Where the demand goes",
                    "The net change in sales, as a share of those of " + having("delisted")
                            + ". A share below 0 is of sales that used to follow it.",
                    delisted));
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

    private Section movers(String heading, String noun, List<Row> rows, Function<Row, String> name) {
        List<Row> gainers = withVerdict(rows, "gains");
        List<Row> losers = withVerdict(rows, "loses");
        boolean priced = totals.get(0).text("measure").equals("revenue");
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.of("Per 1,000 users", "Sales before", "Change", "", "Change in revenue")
                .limit(priced ? 5 : 4)
                .toList());
        List<Bars.Bar> bars = new ArrayList<>();
        Stream.concat(gainers.stream().limit(most), losers.stream().limit(most))
                .sorted(Comparator.comparingDouble(row -> -row.number("change")))
                .forEach(row -> {
                    table.add(Stream.of(
                                    name.apply(row),
                                    Numbers.plain(USERS * row.number("before")),
                                    change(row, "", USERS),
                                    percent(row),
                                    change(row, "revenue_", USERS))
                            .limit(table.get(0).size())
                            .toList());
                    bars.add(new Bars.Bar(name.apply(row), USERS * row.number("change"), USERS * reach(row, "")));
                });
        String text =
                "Of " + Numbers.plain(rows.size()) + ", the sales of " + Numbers.plain(gainers.size()) + " rise and of "
                        + Numbers.plain(losers.size()) + " fall beyond the noise, at a false discovery rate of "
                        + Numbers.plain(100 * Discoveries.FALSE_RATE) + "%."
                        + (Math.max(gainers.size(), losers.size()) > most ? " These are the largest changes." : "");
        Figure figure = new Figure(
                "changes-by-" + noun,
                "The largest changes by " + noun + ", with 95% intervals.",
                new Bars("Change in sales per 1,000 users", bars));
        return new Section(heading, text, table, bars.isEmpty() ? List.of() : List.of(figure));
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

    private static double reach(Row row, String prefix) {
        return row.number(prefix + "change_high") - row.number(prefix + "change");
    }

    private static String change(Row row, String prefix, int users) {
        double change = users * row.number(prefix + "change");
        return (change > 0 ? "+" : "") + Numbers.plusMinus(change, users * reach(row, prefix));
    }

    private static String percent(Row row) {
        double share = 100 * row.number("change") / row.number("before");
        return Double.isFinite(share)
                ? (share > 0 ? "+" : "") + Numbers.decimals(share, Math.abs(share) < 1 ? 2 : 1) + "%"
                : "";
    }
}
