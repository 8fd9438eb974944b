package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;

/** The head of the report of a sweep: each measure over the swept keys, as figures and as a table. */
final class SweepSummary {
    private static final int MOST_ROWS = 150;
    private static final int MOST_MAPS = 6;

    private final Grid grid;
    private final Map<Headline, List<Headline.Value>> values = new EnumMap<>(Headline.class);

    SweepSummary(Grid grid) {
        this.grid = grid;
        Headline.in(grid.results()).forEach(measure -> values.put(measure, measure.at(grid.settings())));
    }

    void addTo(Page page) {
        List<Dimension> dimensions = grid.dimensions();
        page.paragraph("A sweep of " + Numbers.count(grid.settings().size(), "point") + " over "
                + dimensions.stream().map(dimension -> dimension.key().name()).collect(Collectors.joining(", "))
                + ". Points that share a seed do not have independent errors.");
        page.heading("Measures over the sweep");
        if (dimensions.size() > 2) {
            addSlices(page);
        } else {
            values.keySet().stream()
                    .filter(measure -> measure != Headline.THEORY && measure != Headline.EXACT)
                    .forEach(measure -> addFigures(page, measure));
        }
        addTable(page);
    }

    private void addFigures(Page page, Headline measure) {
        SweepCharts charts = charts(measure);
        String name = "sweep-" + measure.fileName();
        String caption = measure.title + (charts.hasIntervals() ? ", with 95% intervals." : ".");
        if (grid.dimensions().size() == 1) {
            List<Headline.Value> theory = measure == Headline.LENGTH ? values.get(Headline.THEORY) : null;
            page.figure(new Figure(name, caption, charts.curve(theory == null ? List.of() : theory)));
            return;
        }
        page.figure(new Figure(name, measure.title + "." + charts.mapNote(), charts.map(List.of())));
        if (measure == Headline.LENGTH) {
            page.figure(new Figure(name + "-curves", caption, charts.curves()));
        }
    }

    /** Maps the length over the first two keys, for some values of the others. */
    private void addSlices(Page page) {
        List<Dimension> others = grid.dimensions().subList(2, grid.dimensions().size());
        List<List<String>> slices = grid.settings().stream()
                .map(setting -> grid.values(setting.point()).subList(2, 2 + others.size()))
                .distinct()
                .toList();
        List<List<String>> shown = Grid.spread(slices, MOST_MAPS);
        page.paragraph("The maps are over the first two swept keys, for " + shown.size() + " of the " + slices.size()
                + " settings of the rest. All share one colour scale.");
        SweepCharts charts = charts(Headline.LENGTH);
        for (List<String> slice : shown) {
            String where = IntStream.range(0, others.size())
                    .mapToObj(i -> others.get(i).describe(slice.get(i)))
                    .collect(Collectors.joining(", "));
            page.figure(new Figure(
                    "sweep-length-" + (shown.indexOf(slice) + 1),
                    Headline.LENGTH.title + " at " + where + "." + charts.mapNote(),
                    charts.map(slice)));
        }
    }

    private SweepCharts charts(Headline measure) {
        return new SweepCharts(grid, measure.title, requireNonNull(values.get(measure)));
    }

    private void addTable(Page page) {
        int points = grid.settings().size();
        List<String> header = new ArrayList<>();
        grid.dimensions().forEach(dimension -> header.add(dimension.key().name()));
        values.keySet().forEach(measure -> header.add(measure.title));
        List<List<String>> rows = new ArrayList<>();
        for (int point = 0; point < Math.min(points, MOST_ROWS); point++) {
            List<String> row =
                    new ArrayList<>(grid.values(grid.settings().get(point).point()));
            for (List<Headline.Value> measured : values.values()) {
                row.add(measured.get(point).text());
            }
            rows.add(row);
        }
        page.table(header, rows)
                .paragraph("± is the 95% interval."
                        + (points > MOST_ROWS ? " These are the first " + MOST_ROWS + " points of summary.csv." : ""));
    }
}
