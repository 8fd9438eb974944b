package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.walks.LengthsFigure;
import sapwalk.report.internal.walks.PruningFigure;
import sapwalk.report.internal.walks.Setting;
import sapwalk.report.internal.walks.VisitsFigure;
import sapwalk.results.Results;
import sapwalk.runs.internal.job.FailedPoints;

/** Writes {@code report.html} and {@code figures/} from the tables of a finished batch. */
public final class RunReport {

    private static final int MOST_FAILURES = 20;

    private RunReport() {}

    public static void write(Path folder, Inputs inputs, String command) {
        Results results = Results.read(folder);
        Grid grid = new Grid(results);
        Page page = new Page("SAP walks: " + folder.toAbsolutePath().normalize().getFileName(), inputs);
        addFailures(page, grid);
        List<Setting> shown = grid.shown();
        if (!shown.isEmpty()) {
            addMeasures(page, shown, grid);
            OwnTables.addTo(page, shown, folder);
        }
        page.command(command).parameters().write(folder);
    }

    private static void addFailures(Page page, Grid grid) {
        List<List<String>> rows = new ArrayList<>();
        grid.forEachRow(FailedPoints.TABLE, (row, point) -> {
            if (rows.size() < MOST_FAILURES) {
                rows.add(Stream.concat(grid.values(point).stream(), Stream.of(row.text("network"), row.text("cause")))
                        .toList());
            }
        });
        if (!rows.isEmpty()) {
            long failed = grid.size() - grid.measured().count();
            page.warning(Numbers.count(failed, "point") + " of " + Numbers.plain(grid.size())
                            + " failed. A failed point has no rows in the tables, and leaves a gap in the figures."
                            + (failed > rows.size()
                                    ? " These are the first " + rows.size() + " in " + FailedPoints.TABLE + ".csv."
                                    : ""))
                    .table(
                            Stream.concat(grid.keys().stream(), Stream.of("Network", "Cause"))
                                    .toList(),
                            rows);
        }
    }

    private static void addMeasures(Page page, List<Setting> shown, Grid grid) {
        Results results = grid.results();
        if (grid.size() == 1) {
            PointSummary.addTo(page, grid, shown.get(0));
            if (results.has("sales")) {
                StockOuts.addTo(page, shown.get(0));
            }
            RevenueFigures.addTo(page, shown.get(0));
        } else {
            new SweepSummary(grid).addTo(page);
        }
        if (grid.ownColumns().size() > Readings.MOST_OWN) {
            page.paragraph(
                    "The first " + Readings.MOST_OWN + " of your own measures are shown. All are in summary.csv.");
        }
        addWalks(page, shown, grid);
        if (results.has("ticks")) {
            MarketFigures.addTo(page, shown);
        }
        if (results.has("visits")) {
            ProductFigures.addTo(page, shown);
        }
    }

    /** Returns the mean length over a sweep of two keys. */
    public static Chart lengthMap(Results results) {
        Grid grid = new Grid(results);
        return new SweepCharts(
                        grid,
                        Headline.LENGTH.title(),
                        requireNonNull(Readings.of(grid).get(Headline.LENGTH)))
                .map(List.of());
    }

    private static void addWalks(Page page, List<Setting> shown, Grid grid) {
        long points = grid.measured().count();
        Results results = grid.results();
        page.heading("Walks");
        if (!grid.hasWalks()) {
            page.paragraph("No user bought anything, so there are no walks to show.");
            return;
        }
        if (shown.size() < points) {
            page.paragraph("The figures from here on show " + shown.size() + " of the " + Numbers.count(points, "point")
                    + ", evenly spread over the sweep. The tables in this folder have them all.");
        }
        if (points == 1 && grid.size() > 1) {
            page.paragraph("The figures from here on are of the one point that is left.");
        }
        grid.keyToLegends().ifPresent(page::paragraph);
        if (results.has("evolution")) {
            page.figure(PruningFigure.of("pruning", shown));
        }
        page.figure(LengthsFigure.of("lengths", shown)).figure(VisitsFigure.of("visits-by-degree", shown));
    }
}
