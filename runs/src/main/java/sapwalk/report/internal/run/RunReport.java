package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.walks.LengthsFigure;
import sapwalk.report.internal.walks.PruningFigure;
import sapwalk.report.internal.walks.Setting;
import sapwalk.report.internal.walks.VisitsFigure;
import sapwalk.results.Results;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.table.internal.text.Words;

/** The tables of a finished batch in words and figures. */
public final class RunReport {

    private static final int MOST_FAILURES = 20;

    private final SweepGrid grid;
    private final List<String> ownTables;

    /** Takes the names of the tables that users' own measures wrote. */
    public RunReport(Results results, List<String> ownTables) {
        grid = new SweepGrid(results);
        this.ownTables = ownTables;
    }

    public void addTo(Document document) {
        addFailures(document);
        List<Setting> shown = grid.shown();
        if (shown.isEmpty()) {
            return;
        }
        addMeasures(document, shown);
        if (document.isDetailed()) {
            addFigures(document, shown);
        }
        if (grid.results().has("visits")) {
            ProductFigures.addTo(document, shown);
        }
        if (document.isDetailed()) {
            OwnTables.addTo(document, shown, ownTables);
        }
    }

    private void addFailures(Document document) {
        List<List<String>> rows = new ArrayList<>();
        grid.forEachRow(BatchTables.FAILED_POINTS.table(), (row, point) -> {
            if (rows.size() < MOST_FAILURES) {
                PointSize kept = BatchTables.keptSize(row);
                String rowsKept = kept.isNone() ? "none" : kept.inWords();
                rows.add(Stream.concat(
                                grid.values(point).stream(),
                                Stream.of(rowsKept, row.text("network"), row.text("cause")))
                        .toList());
            }
        });
        if (!rows.isEmpty()) {
            long failed = grid.failedPoints();
            document.warning(Words.count(failed, "point") + " of " + Numbers.plain(grid.size())
                            + " failed. A failed point keeps any rows that it had at a smaller size. Without"
                            + " those, it leaves a gap in the tables and figures."
                            + (failed > rows.size()
                                    ? " These are the first " + rows.size() + " in " + BatchTables.FAILED_POINTS.name()
                                            + "."
                                    : ""))
                    .table(
                            Stream.concat(grid.keys().stream(), Stream.of("Rows kept", "Failed on network", "Cause"))
                                    .toList(),
                            rows);
        }
    }

    private void addMeasures(Document document, List<Setting> shown) {
        if (grid.size() == 1) {
            PointSummary.addTo(document, grid, shown.get(0));
            if (grid.results().has("sales")) {
                StockOuts.addTo(document, shown.get(0));
            }

        } else {
            new SweepSummary(grid).addTo(document);
        }
        if (grid.ownColumns().size() > MeasureValues.MOST_OWN) {
            document.paragraph(
                    "The first " + MeasureValues.MOST_OWN + " of your own measures are shown. All are in summary.csv.");
        }
    }

    private void addFigures(Document document, List<Setting> shown) {
        if (grid.size() == 1) {
            RevenueFigures.addTo(document, shown.get(0));
        }
        addWalks(document, shown);
        if (grid.results().has("ticks")) {
            MarketFigures.addTo(document, shown);
        }
    }

    /** Returns the mean length over a sweep of two keys. */
    public static Chart lengthMap(Results results) {
        SweepGrid grid = new SweepGrid(results);
        return new SweepCharts(
                        grid,
                        SummaryMeasure.LENGTH.title(),
                        requireNonNull(MeasureValues.of(grid).get(SummaryMeasure.LENGTH)))
                .map(List.of());
    }

    private void addWalks(Document document, List<Setting> shown) {
        long points = grid.measured().count();
        Results results = grid.results();
        document.heading("Walks");
        if (!grid.hasWalks()) {
            document.paragraph("No user bought anything, so there are no walks to show.");
            return;
        }
        if (shown.size() < points) {
            document.paragraph(
                    "The figures from here on show " + shown.size() + " of the " + Words.count(points, "point")
                            + ", evenly spread over the sweep. The tables in this folder have them all.");
        }
        if (points == 1 && grid.size() > 1) {
            document.paragraph("The figures from here on are of the one point that is left.");
        }
        grid.keyToLegends().ifPresent(document::paragraph);
        if (results.has("evolution")) {
            document.figure(PruningFigure.of("pruning", shown));
        }
        document.figure(LengthsFigure.of("lengths", shown)).figure(VisitsFigure.of("visits-by-degree", shown));
    }
}
