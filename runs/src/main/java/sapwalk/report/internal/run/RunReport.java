package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.walks.LengthsFigure;
import sapwalk.report.internal.walks.PruningFigure;
import sapwalk.report.internal.walks.Setting;
import sapwalk.report.internal.walks.VisitsFigure;
import sapwalk.results.Results;

/** Writes {@code report.html} and {@code figures/} from the tables of a finished batch. */
public final class RunReport {
    private RunReport() {}

    public static void write(Path folder, Inputs inputs, String command) {
        Results results = Results.read(folder);
        Grid grid = new Grid(results);
        Page page = new Page("SAP walks: " + folder.toAbsolutePath().normalize().getFileName(), inputs);
        List<Setting> shown = grid.shown();
        if (grid.size() == 1) {
            PointSummary.addTo(page, grid, shown.get(0));
            if (results.has("sales")) {
                StockOuts.addTo(page, shown.get(0));
            }
            RevenueFigures.addTo(page, shown.get(0));
        } else {
            new SweepSummary(grid).addTo(page);
        }
        addWalks(page, shown, grid);
        if (results.has("ticks")) {
            MarketFigures.addTo(page, shown);
        }
        if (results.has("visits")) {
            ProductFigures.addTo(page, shown);
        }
        page.command(command).parameters(results.parameters()).write(folder);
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
        int points = grid.size();
        Results results = shown.get(0).results();
        page.heading("Walks");
        if (!grid.hasWalks()) {
            page.paragraph("No user bought anything, so there are no walks to show.");
            return;
        }
        if (shown.size() < points) {
            page.paragraph("The figures from here on show " + shown.size() + " of the " + Numbers.count(points, "point")
                    + ", evenly spread over the sweep. The tables in this folder have them all.");
        }
        grid.keyToLegends().ifPresent(page::paragraph);
        if (results.has("evolution")) {
            page.figure(PruningFigure.of("pruning", shown));
        }
        page.figure(LengthsFigure.of("lengths", shown)).figure(VisitsFigure.of("visits-by-degree", shown));
    }
}
