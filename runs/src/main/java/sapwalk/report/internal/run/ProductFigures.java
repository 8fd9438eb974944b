package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** The single nodes of one network: the leaders by name, and in a market all by rank. */
final class ProductFigures {
    /** Ranks are sampled at this ratio, which looks even on a log axis. */
    private static final double RANK_STEP = 1.04;

    private static final int NAMED_IN_TERMINAL = 3;

    private ProductFigures() {}

    static void addTo(Document document, List<Setting> settings) {
        boolean market = settings.get(0).results().has("sales");
        if (settings.size() > 1 && !(market && document.isDetailed())) {
            return;
        }
        String column = market ? "sales" : "probability";
        List<Ranking> rankings = Setting.read(settings, market ? "sales" : "visits", () -> new Ranking(column));
        if (rankings.stream().allMatch(ranking -> ranking.leaders.rows().isEmpty())) {
            return;
        }
        document.heading("Products");
        if (settings.size() == 1) {
            addLeaders(document, rankings.get(0), market);
        }
        if (market) {
            List<Series> series = new ArrayList<>();
            for (int i = 0; i < settings.size(); i++) {
                String label = settings.size() > 1 ? settings.get(i).label() : "";
                series.add(
                        new Series(label, Series.Style.LINE, i, rankings.get(i).byRank()));
            }
            document.figure(new Figure(
                    "sales-by-rank",
                    "Products from the best seller down, by their mean sales over runs. Where chance picks other"
                            + " winners in each run, a single run is steeper. With few sales, noise steepens this curve too.",
                    new Curves(Axis.log("Rank"), Axis.log("Sales per run"), series)));
        }
    }

    private static void addLeaders(Document document, Ranking ranking, boolean market) {
        Function<Row, String> names = ProductNames.of(ranking.leaders.rows());
        List<Bars.Bar> bars = ranking.leaders.rows().stream()
                .map(row -> new Bars.Bar(names.apply(row), Interval.of(row, ranking.column)))
                .toList();
        String title = market ? "Sales per run" : "Chance of being bought";
        document.table(
                List.of("Best sellers", title),
                bars.stream()
                        .limit(document.isDetailed() ? bars.size() : NAMED_IN_TERMINAL)
                        .map(bar -> List.of(bar.name(), bar.length().text()))
                        .toList());
        document.figure(new Figure(
                market ? "best-sellers" : "most-visited",
                "The best sellers, with 95% intervals. Where these overlap, chance had a part in who leads, and flatters them.",
                new Bars(title, bars)));
    }

    /** Holds the leading rows, and of the rest only how many have each value. */
    private static final class Ranking implements Consumer<Row> {
        final String column;
        final TopRows leaders;
        private final Map<Double, Long> nodesByValue = new TreeMap<>(Comparator.reverseOrder());

        Ranking(String column) {
            this.column = column;
            leaders = new TopRows(column);
        }

        @Override
        public void accept(Row row) {
            double value = row.number(column);
            if (value > 0) {
                nodesByValue.merge(value, 1L, Long::sum);
            }
            leaders.accept(row);
        }

        List<Point> byRank() {
            List<Point> points = new ArrayList<>();
            long passed = 0;
            long rank = 1;
            for (Map.Entry<Double, Long> level : nodesByValue.entrySet()) {
                passed += level.getValue();
                for (; rank <= passed; rank = Math.max(rank + 1, (long) (rank * RANK_STEP))) {
                    points.add(Point.at((double) rank, level.getKey()));
                }
            }
            return points;
        }
    }
}
