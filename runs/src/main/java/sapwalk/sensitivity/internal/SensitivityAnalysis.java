package sapwalk.sensitivity.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.table.internal.text.Words;

/** Which keys matter, by their Sobol indices. */
public final class SensitivityAnalysis implements Analysis {
    private static final int MOST_BARS = 20;
    private static final Map<String, String> TITLES = Map.of(
            "mean_length", "Mean length E[H]",
            "mean_purchases", "Purchases per user",
            "mean_revenue", "Revenue per user",
            "mean_lost", "Lost sales per user");

    private static final String MEANING = "An index is a share of the measure's variance over the ranges, without the"
            + " noise. First-order is what a key explains alone; total adds what it explains together with others.";

    private final Variation variation;
    private final Identity identity;
    private final Computation computation;

    public SensitivityAnalysis(Variation variation) {
        this.variation = variation;
        identity = variation.identity();
        computation = new Aggregator(variation);
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return List.of(Variation.INDICES, Variation.POINTS, ResultFile.PARAMETERS, ResultFile.SUMS);
    }

    @Override
    public Computation computation() {
        return computation;
    }

    @Override
    public Inputs inputs(Path folder) {
        return variation.inputs();
    }

    @Override
    public void describe(Path folder, Document document) {
        document.title("What matters: " + folder.toAbsolutePath().normalize().getFileName());
        Results results = Results.read(folder);
        List<Row> all = results.rows(Variation.INDICES.table());
        // Revenue first, where there is any, and the extensions' measures last.
        List<String> measures = Stream.concat(
                        Stream.of("mean_revenue", "mean_purchases", "mean_lost", "mean_length"),
                        all.stream().map(row -> row.text("measure")))
                .distinct()
                .toList();
        for (String measure : measures) {
            List<Row> rows = all.stream()
                    .filter(row -> row.text("measure").equals(measure))
                    .sorted(Comparator.comparingDouble(row -> -row.number("total")))
                    .toList();
            if (!rows.isEmpty()) {
                describe(TITLES.getOrDefault(measure, measure), rows, document);
            }
        }
        Parameters parameters = results.parameters();
        document.heading("Method")
                .paragraph(MEANING + " They come from " + Words.count(variation.size(), "point") + " of "
                        + Words.count(parameters.networks() * parameters.runs(), "run") + " each, evenly over "
                        + variation.ranges().stream().map(Range::toString).collect(Collectors.joining(", "))
                        + ". More --samples narrow the intervals, and more --runs lower the noise.");
    }

    private static void describe(String title, List<Row> rows, Document document) {
        Row first = rows.get(0);
        document.heading(title);
        if (Double.isNaN(first.number("total"))) {
            document.paragraph(
                    Double.isNaN(first.number("noise"))
                            ? "It has no indices: it is the same at all points, or it or its error is undefined at some."
                            : "No key moves it beyond the noise of simulation.");
            return;
        }
        boolean clear =
                rows.size() == 1 || first.number("total_low") > rows.get(1).number("total_high");
        document.paragraph(first.text("key") + (clear ? " matters most." : " leads, but not beyond doubt.")
                + " Simulation noise is " + Numbers.percent(first.number("noise"), 1) + " of the variance.");
        document.table(
                List.of("Key", "First-order (95% interval)", "Total (95% interval)"),
                rows.stream()
                        .map(row -> List.of(
                                row.text("key"),
                                Interval.of(row, "first_order").range(),
                                Interval.of(row, "total").range()))
                        .toList());
        List<Bars.Bar> bars = rows.stream()
                .limit(MOST_BARS)
                .map(row -> new Bars.Bar(row.text("key"), Interval.of(row, "total")))
                .toList();
        document.figure(new Figure(
                "sensitivity-" + first.text("measure").replace("mean_", "").replaceAll("[^\\w-]", "_"),
                title + ": the keys by their total index, with 95% intervals.",
                new Bars("Total index", bars)));
    }
}
