package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.walks.Bins;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** A market over time, and what became of its users. */
final class MarketFigures {
    private static final int LINE_POINTS = 400;
    private static final int MOST_SEGMENTS = 20;
    private static final List<String> COLUMNS =
            List.of("users_present", "sales", "products_sold_out", "revenue", "lost", "substituted");
    private static final List<String> TITLES = List.of(
            "Users present",
            "Sales per tick",
            "Products sold out so far",
            "Revenue per tick",
            "Lost sales per tick",
            "Substitutions per tick");

    private MarketFigures() {}

    static void addTo(Document document, List<Setting> settings) {
        document.heading("Market");
        List<Ticks> ticks = Setting.read(settings, "ticks", Ticks::new);
        for (int column = 0; column < COLUMNS.size(); column++) {
            List<Series> series = new ArrayList<>();
            for (int i = 0; i < settings.size(); i++) {
                String label = settings.size() > 1 ? settings.get(i).label() : "";
                series.add(new Series(label, Series.Style.LINE, i, ticks.get(i).points(column)));
            }
            if (series.stream().flatMap(curve -> curve.points().stream()).anyMatch(point -> point.y() > 0)) {
                document.figure(new Figure(
                        COLUMNS.get(column).replace('_', '-'),
                        TITLES.get(column) + ": the mean over runs, and in a long market over neighbouring ticks.",
                        new Curves(Axis.whole("Tick"), Axis.fromZero(TITLES.get(column)), series)));
            }
        }
        if (settings.size() == 1) {
            addUsers(document, settings.get(0));
        }
    }

    /** Returns the share of all users who left for each reason. */
    static Map<String, Double> reasonsToLeave(Setting setting) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Row row : setting.rows("departures")) {
            shares.merge(row.text("reason").replace('_', ' '), row.number("share"), Double::sum);
        }
        return shares;
    }

    private static void addUsers(Document document, Setting setting) {

        List<Bars.Bar> reasons = reasonsToLeave(setting).entrySet().stream()
                .map(reason -> new Bars.Bar(reason.getKey(), Interval.none(reason.getValue())))
                .toList();
        document.figure(new Figure("departures", "Why users left.", new Bars("Share of users", reasons)));

        List<Bars.Bar> segments = setting.rows("segments").stream()
                .map(row -> new Bars.Bar(row.text("segment"), setting.interval(row, "mean_purchases")))
                .toList();
        if (segments.size() > 1) {
            document.figure(new Figure(
                    "segments",
                    "Purchases per user by segment, with 95% intervals."
                            + (segments.size() > MOST_SEGMENTS ? " The other segments are in segments.csv." : ""),
                    new Bars(
                            "Purchases per user",
                            segments.stream().limit(MOST_SEGMENTS).toList())));
        }
    }

    private static final class Ticks implements Consumer<Row> {
        private final List<Bins> columns =
                COLUMNS.stream().map(column -> new Bins(LINE_POINTS)).toList();

        private long next;

        @Override
        public void accept(Row row) {
            // The table skips the inside of a long idle stretch, which is like its last tick.
            long ticks = (long) row.number("tick") + 1 - next;
            next += ticks;
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).add(Interval.number(row, COLUMNS.get(i)), ticks);
            }
        }

        List<Point> points(int column) {
            return columns.get(column).bins().stream()
                    .map(bin -> Point.at(bin.centre(), bin.mean()))
                    .toList();
        }
    }
}
