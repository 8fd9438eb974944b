package sapwalk.sensitivity.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.page.Section;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Session;

/** Takes a sensitivity analysis to its tables, and puts them in words. */
public final class SensitivityJob {
    private static final int MOST_BARS = 20;
    private static final Map<String, String> TITLES = Map.of(
            "mean_length", "Mean length E[H]",
            "mean_purchases", "Purchases per user",
            "mean_revenue", "Revenue per user",
            "mean_lost", "Lost sales per user");

    private static final String MEANING = "An index is a share of the measure's variance over the ranges, without the"
            + " noise. First-order is what a key explains alone; total adds what it explains together with others.";

    private SensitivityJob() {}

    /** Writes a report too if it is given the command that made it. */
    public static Results runInto(Variation variation, Path folder, Session session, Optional<String> command) {
        ResultFolder.requireRoomFor(folder, Stream.of(Variation.INDICES + ".csv", Variation.POINTS + ".csv"));
        return new Job(new Aggregator(variation), session)
                .runInto(
                        folder, variation.identity(), () -> command.ifPresent(text -> report(variation, text, folder)));
    }

    private static void report(Variation variation, String command, Path folder) {
        Page page =
                new Page("What matters: " + folder.toAbsolutePath().normalize().getFileName(), variation.inputs());
        sections(variation, Results.read(folder)).forEach(section -> section.addTo(page));
        page.command(command).write(folder);
    }

    public static List<Section> sections(Variation variation, Results results) {
        List<Section> sections = new ArrayList<>();
        List<Row> all = results.rows(Variation.INDICES);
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
                sections.add(section(TITLES.getOrDefault(measure, measure), rows));
            }
        }
        Parameters parameters = results.parameters();
        sections.add(new Section(
                "Method",
                MEANING + " They come from " + Numbers.count(variation.size(), "point") + " of "
                        + Numbers.count(parameters.networks() * parameters.runs(), "run") + " each, evenly over "
                        + variation.ranges().stream().map(Range::toString).collect(Collectors.joining(", "))
                        + ". More --samples narrow the intervals, and more --runs lower the noise.",
                List.of()));
        return sections;
    }

    private static Section section(String title, List<Row> rows) {
        Row first = rows.get(0);
        if (Double.isNaN(first.number("total"))) {
            return new Section(
                    title,
                    Double.isNaN(first.number("noise"))
                            ? "It has no indices: it is the same at all points, or it or its error is undefined at some."
                            : "No key moves it beyond the noise of simulation.",
                    List.of());
        }
        List<List<String>> table =
                new ArrayList<>(List.of(List.of("Key", "First-order (95% interval)", "Total (95% interval)")));
        rows.forEach(row -> table.add(List.of(row.text("key"), interval(row, "first_order"), interval(row, "total"))));
        List<Bars.Bar> bars = rows.stream()
                .limit(MOST_BARS)
                .map(row -> new Bars.Bar(
                        row.text("key"), row.number("total"), row.number("total_low"), row.number("total_high")))
                .toList();
        boolean clear =
                rows.size() == 1 || first.number("total_low") > rows.get(1).number("total_high");
        return new Section(
                title,
                first.text("key") + (clear ? " matters most." : " leads, but not beyond doubt.")
                        + " Simulation noise is " + Numbers.decimals(100 * first.number("noise"), 1)
                        + "% of the variance.",
                table,
                List.of(new Figure(
                        "sensitivity-"
                                + first.text("measure").replace("mean_", "").replaceAll("[^\\w-]", "_"),
                        title + ": the keys by their total index, with 95% intervals.",
                        new Bars("Total index", bars))));
    }

    private static String interval(Row row, String column) {
        return Numbers.decimals(row.number(column), 3) + " (" + Numbers.decimals(row.number(column + "_low"), 3)
                + " to " + Numbers.decimals(row.number(column + "_high"), 3) + ")";
    }
}
