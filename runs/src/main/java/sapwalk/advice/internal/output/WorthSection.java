package sapwalk.advice.internal.output;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.number.Rate;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.results.Row;
import sapwalk.table.internal.text.Words;

/** Sets each product's worth beside what it sells, and names those that stand out. */
final class WorthSection {
    private static final int MOST_NAMED_EACH_WAY = 4;

    /** The figure leaves out a product whose interval is wider than this share of what it sells. */
    private static final double WIDEST_SHOWN = 1;

    /** A product stands out if its whole interval is off the usual worth by this share of what it sells. */
    private static final double LEAST_GAP = 0.1;

    private final List<Row> rows;
    private final String measure;
    private final Rate rate;
    private final Function<Row, String> names;

    /** The worth of all products, each delisted alone, as a share of what they sell. */
    private final double usualShare;

    WorthSection(List<Row> rows, String measure, Rate rate) {
        this.rows = rows;
        this.measure = measure;
        this.rate = rate;
        names = ProductNames.of(rows);
        usualShare = rows.stream().mapToDouble(row -> worth(row).value()).sum()
                / rows.stream().mapToDouble(this::sells).sum();
    }

    private Interval worth(Row row) {
        return rate.of(Interval.of(row, "change")).times(-1);
    }

    private double sells(Row row) {
        return rate.users() * row.number("own_value");
    }

    /** Returns what a product sells and what it is worth, as the cells of a table. */
    List<String> cells(Row row) {
        return List.of(worth(row).rounded(sells(row)), worth(row).text());
    }

    void addTo(Document document) {
        List<Row> more = outliers(1);
        List<Row> less = outliers(-1);
        document.heading("What each product is worth")
                .paragraph("A product's worth is what the shop would lose without it, after users have"
                        + " switched and its companions have lost sales. A worth below 0 is a gain. "
                        + (usualShare > 0
                                ? "On average, a product is worth " + Numbers.percent(usualShare, 0)
                                        + " of what it sells. "
                                : "")
                        + "worth.csv has every product.")
                .figure(figure(more, less));
        if (more.isEmpty() && less.isEmpty()) {
            document.paragraph("No product is clearly worth more or less than its sales suggest."
                    + (measure.equals(Objective.PURCHASES.word())
                            ? " Worths differ more in money than in purchases, where any product makes up for any other."
                            : ""));
        }
        table(document, "Worth more than its sales suggest", more);
        table(document, "Worth less than its sales suggest", less);
    }

    private void table(Document document, String title, List<Row> some) {
        document.table(
                List.of(title, "Sells", "Worth"),
                some.stream()
                        .map(row -> Stream.concat(Stream.of(names.apply(row)), cells(row).stream())
                                .toList())
                        .toList());
    }

    /** Returns those furthest above the usual worth for a sign of 1, and furthest below for -1. */
    private List<Row> outliers(int sign) {
        ToDoubleFunction<Row> sureGap = row -> worth(row).times(sign).low() - sign * usualShare * sells(row);
        return rows.stream()
                .filter(row -> sureGap.applyAsDouble(row) > LEAST_GAP * Math.abs(sells(row)))
                .sorted(Comparator.comparingDouble(sureGap).reversed())
                .limit(MOST_NAMED_EACH_WAY)
                .toList();
    }

    private Figure figure(List<Row> more, List<Row> less) {
        List<Row> named = Stream.concat(more.stream(), less.stream())
                .filter(row -> sells(row) > 0)
                .toList();
        List<Point> others = rows.stream()
                .filter(row ->
                        !named.contains(row) && worth(row).high() - worth(row).low() < WIDEST_SHOWN * sells(row))
                .map(row -> Point.at(sells(row), point(row).y()))
                .toList();
        DoubleSummaryStatistics range = Stream.concat(
                        others.stream(), named.stream().map(this::point))
                .mapToDouble(Point::x)
                .summaryStatistics();
        DoubleFunction<List<Point>> level =
                share -> List.of(Point.at(range.getMin(), 100 * share), Point.at(range.getMax(), 100 * share));
        Curves chart = new Curves(
                Axis.log("What it sells: " + measure + " " + rate.words()),
                Axis.linear("Worth, in % of what it sells"),
                List.of(
                        new Series("worth what it sells", Series.Style.DOTTED, Series.BLACK, level.apply(1)),
                        new Series("average", Series.Style.DASHED, Series.BLACK, level.apply(usualShare)),
                        new Series("", Series.Style.MARKERS, 5, others),
                        new Series(
                                "",
                                Series.Style.MARKERS,
                                2,
                                more.stream().map(this::point).toList()),
                        new Series(
                                "",
                                Series.Style.MARKERS,
                                1,
                                less.stream().map(this::point).toList())),
                named.stream()
                        .map(row -> new Curves.Label(names.apply(row), point(row)))
                        .toList());
        int hidden = rows.size() - named.size() - others.size();
        return new Figure(
                "worth",
                "Each product's worth against what it sells, with 95% intervals for those that stand out."
                        + (hidden == 0
                                ? ""
                                : " Left out, as selling too little for that share to be known: "
                                        + Words.count(hidden, "product") + "."),
                chart);
    }

    private Point point(Row row) {
        return Point.at(sells(row), worth(row).times(100 / sells(row)));
    }
}
