package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.table.internal.text.Words;

/** The head of the report of a sweep: each measure over the swept keys, as figures and as a table. */
final class SweepSummary {
    private static final int ROWS_ON_PAGE = 150;
    private static final int ROWS_IN_TERMINAL = 25;
    private static final int MOST_MAPS = 6;

    private final SweepGrid grid;
    private final Map<SummaryMeasure, MeasureValues> values;

    SweepSummary(SweepGrid grid) {
        this.grid = grid;
        values = MeasureValues.of(grid);
    }

    void addTo(Document document) {
        document.paragraph("A sweep of " + Words.count(grid.size(), "point") + " over "
                + String.join(", ", grid.keys())
                + ". Points that share a seed do not have independent errors.");
        if (document.isDetailed()) {
            addFigures(document.heading("Measures over the sweep"));
        }
        addTable(document);
    }

    private void addFigures(Document document) {
        if (grid.dimensions().size() > 2) {
            addSlices(document);
        } else {
            values.keySet().stream()
                    .filter(measure -> !measure.isTheory())
                    .forEach(measure -> addFigures(document, measure));
        }
    }

    private void addFigures(Document document, SummaryMeasure measure) {
        SweepCharts charts = charts(measure);
        String name = "sweep-" + measure.name();
        String caption = measure.title() + (readings(measure).hasIntervals() ? ", with 95% intervals." : ".");
        if (grid.dimensions().size() == 1) {
            MeasureValues theory = measure.equals(SummaryMeasure.LENGTH) ? values.get(SummaryMeasure.THEORY) : null;
            document.figure(new Figure(name, caption, charts.curve(theory)));
            return;
        }
        document.figure(new Figure(name, measure.title() + "." + charts.mapNote(), charts.map(List.of())));
        if (measure.equals(SummaryMeasure.LENGTH)) {
            document.figure(new Figure(name + "-curves", caption, charts.curves()));
        }
    }

    /** Maps the length and users' own measures over the first two keys, for some values of the others. */
    private void addSlices(Document document) {
        List<SweptKey> others = grid.dimensions().subList(2, grid.dimensions().size());
        // The other keys change fastest, so the first points go through all their settings.
        int slices = others.stream().mapToInt(other -> other.values().size()).reduce(1, Math::multiplyExact);
        List<List<String>> shown = SweepGrid.spread(
                        IntStream.range(0, slices).boxed().toList(), MOST_MAPS)
                .stream()
                .map(point -> grid.values(point).subList(2, 2 + others.size()))
                .toList();
        document.paragraph("The maps are over the first two swept keys, for " + shown.size() + " of the " + slices
                + " settings of the rest. Those of a measure share one colour scale.");
        for (SummaryMeasure measure : values.keySet()) {
            if (measure.equals(SummaryMeasure.LENGTH) || !SummaryMeasure.BUILT_IN.contains(measure)) {
                shown.forEach(slice -> document.figure(map(measure, others, slice, shown.indexOf(slice) + 1)));
            }
        }
    }

    private Figure map(SummaryMeasure measure, List<SweptKey> others, List<String> slice, int number) {
        SweepCharts charts = charts(measure);
        String where = IntStream.range(0, others.size())
                .mapToObj(i -> others.get(i).describe(slice.get(i)))
                .collect(Collectors.joining(", "));
        return new Figure(
                "sweep-" + measure.name() + "-" + number,
                measure.title() + " at " + where + "." + charts.mapNote(),
                charts.map(slice));
    }

    private SweepCharts charts(SummaryMeasure measure) {
        return new SweepCharts(grid, measure.title(), readings(measure));
    }

    private MeasureValues readings(SummaryMeasure measure) {
        return requireNonNull(values.get(measure));
    }

    private void addTable(Document document) {
        int most = document.isDetailed() ? ROWS_ON_PAGE : ROWS_IN_TERMINAL;
        List<SummaryMeasure> measures = values.keySet().stream()
                .filter(measure -> document.isDetailed() || measure.isMain())
                .toList();
        List<String> header = new ArrayList<>(grid.keys());
        measures.forEach(measure -> header.add(measure.title()));
        List<List<String>> rows = new ArrayList<>();
        grid.measured().limit(most).forEach(point -> {
            List<String> row = new ArrayList<>(grid.values(point));
            measures.forEach(measure -> row.add(readings(measure).at(point).text()));
            rows.add(row);
        });
        document.table(header, rows)
                .paragraph("± is the 95% interval."
                        + (grid.measured().count() > most
                                ? " These are the first " + most + " points of summary.csv."
                                : ""));
    }
}
