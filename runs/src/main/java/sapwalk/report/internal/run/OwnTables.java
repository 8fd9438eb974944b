package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.walks.Setting;
import sapwalk.report.internal.walks.SpacedRows;
import sapwalk.results.Row;
import sapwalk.runs.internal.measure.BatchTables;

/** A table of a user's own measure: each column of numbers against the first column. */
final class OwnTables {
    private static final int MOST_FIGURES = 6;
    private static final int MOST_NAMES = 20;
    private static final int MOST_POINTS = 200;
    private static final int MOST_MARKERS = 30;

    /** These hold names, even where they look like numbers. */
    private static final Set<String> NAMES = Set.of("node", "id", "product", "label", "category", "segment");

    private final List<Setting> settings;
    private final List<Sample> samples;
    private final List<Row> seen;

    private OwnTables(List<Setting> settings, String table) {
        this.settings = settings;
        samples = Setting.read(settings, table, Sample::new);
        seen = samples.stream().flatMap(Sample::all).toList();
    }

    static void addTo(Document document, List<Setting> settings, List<String> tables) {
        for (String table : tables) {
            OwnTables own = new OwnTables(settings, table);
            if (!own.seen.isEmpty()) {
                own.draw(document, table);
            }
        }
    }

    private void draw(Document document, String table) {
        List<String> columns = seen.get(0).columns();
        int first = settings.get(0).results().parameters().sweptKeys().size();
        String x = columns.get(first);
        List<String> measures = columns.stream()
                .skip(first + 1L)
                .filter(column -> isQuantity(column) && !BatchTables.isErrorOfAnother(column, columns))
                .toList();
        if (measures.isEmpty()) {
            return;
        }
        boolean numeric = isQuantity(x);
        int most = numeric ? MOST_POINTS : MOST_NAMES;
        String thinned = samples.stream().allMatch(sample -> sample.rows <= most)
                ? ""
                : numeric ? " Evenly spaced rows are shown." : " The first " + most + " rows are shown.";
        document.heading("Your table " + table + ".csv");
        if (measures.size() > MOST_FIGURES) {
            document.paragraph(
                    "These are the first " + MOST_FIGURES + " of its " + measures.size() + " columns of numbers.");
        }
        for (String y : measures.stream().limit(MOST_FIGURES).toList()) {
            document.figure(new Figure(
                    Figure.name("own-" + table + "-" + (measures.indexOf(y) + 1), y),
                    y + " by " + x + (columns.contains(y + "_se") ? ", with 95% intervals." : ".") + thinned,
                    numeric ? curves(x, y) : byName(x, y)));
        }
    }

    private boolean isQuantity(String column) {
        List<String> cells = seen.stream()
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !NAMES.contains(column) && !cells.isEmpty() && cells.stream().allMatch(SweptKey::isNumber);
    }

    private Chart curves(String x, String y) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            Setting setting = settings.get(i);
            List<Point> points = samples.get(i).spaced.rows().stream()
                    .map(row -> Point.at(row.number(x), setting.interval(row, y)))
                    .toList();
            // Where the first column repeats, a line would join what does not belong together.
            boolean line = points.stream().mapToDouble(Point::x).distinct().count() == points.size();
            Series.Style style = !line
                    ? Series.Style.MARKERS
                    : points.size() > MOST_MARKERS ? Series.Style.LINE : Series.Style.JOINED;
            series.add(new Series(settings.get(i).label(), style, i, points));
        }
        boolean whole = seen.stream().noneMatch(row -> row.number(x) % 1 > 0);
        return new Curves(whole ? Axis.whole(x) : Axis.linear(x), Axis.linear(y), series);
    }

    /** Returns bars or, for several settings, markers over the names. */
    private Chart byName(String x, String y) {
        if (settings.size() == 1) {
            Setting setting = settings.get(0);
            return new Bars(
                    y,
                    samples.get(0).head.stream()
                            .map(row -> new Bars.Bar(row.text(x), setting.interval(row, y)))
                            .toList());
        }
        List<String> names = samples.stream()
                .flatMap(sample -> sample.head.stream())
                .map(row -> row.text(x))
                .distinct()
                .toList();
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            Setting setting = settings.get(i);
            List<Point> points = samples.get(i).head.stream()
                    .map(row -> Point.at(names.indexOf(row.text(x)), setting.interval(row, y)))
                    .toList();
            series.add(new Series(settings.get(i).label(), Series.Style.MARKERS, i, points));
        }
        return new Curves(Axis.names(x, names), Axis.linear(y), series);
    }

    /** The rows of one setting that either kind of figure needs. */
    private static final class Sample implements Consumer<Row> {
        final List<Row> head = new ArrayList<>();
        final SpacedRows spaced = new SpacedRows(MOST_POINTS, row -> true);
        long rows;

        @Override
        public void accept(Row row) {
            if (rows++ < MOST_NAMES) {
                head.add(row);
            }
            spaced.accept(row);
        }

        Stream<Row> all() {
            return Stream.concat(head.stream(), spaced.rows().stream());
        }
    }
}
