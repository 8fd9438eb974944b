package sapwalk.advice.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** The tables of finished advice in words, for the terminal and for the report. */
final class AdviceReport {
    private static final int MOST_TARGETS_NAMED = 5;
    private static final int LONGEST_LABEL = 40;

    private final Problem problem;
    private final Row summary;
    private final List<Row> steps;

    AdviceReport(Problem problem, Results results) {
        this.problem = problem;
        summary = results.rows(AdviceTables.SUMMARY.table()).get(0);
        steps = results.rows(AdviceTables.STRATEGIES.table());
    }

    void addTo(Document document) {
        String action =
                problem.question().action() == Action.ADD_POSITIVE ? "Add a positive link" : "Remove the negative link";
        document.title("Advice").paragraph(goal()).table(List.of("Rank", action, "Gain so far", "Rise"), edits());
        ending().ifPresent(document::paragraph);
        document.paragraph(method())
                .heading("Beside plain strategies")
                .paragraph("A plain strategy takes the candidates with a target first, and among them those whose"
                        + " products sell best, or have most complements, or come first in one random draw.")
                .figure(new Figure("gain", "Gain against the number of edits, with 95% intervals.", curves()))
                .table(List.of("Strategy", "Edits", "Gain", "Rise"), strategies());
    }

    private Curves curves() {
        List<Series> series = new ArrayList<>();
        for (Strategy strategy : Strategy.values()) {
            List<Point> points = new ArrayList<>(List.of(Point.at(0, 0)));
            steps(strategy).forEach(row -> points.add(Point.at(row.number("rank"), Interval.of(row, "gain"))));
            series.add(new Series(name(strategy), Series.Style.JOINED, series.size(), points));
        }
        return new Curves(Axis.whole("Edits"), Axis.fromZero("Gain in " + measure() + " per user"), series);
    }

    private List<Row> steps(Strategy strategy) {
        return steps.stream()
                .filter(row -> row.text("strategy").equals(strategy.word()))
                .toList();
    }

    private static String name(Strategy strategy) {
        return strategy == Strategy.MOST_VISITED
                ? "best sellers"
                : strategy.word().replace('-', ' ');
    }

    private String measure() {
        return problem.seeksRevenue() ? "revenue" : problem.targets().length == 0 ? "purchases" : "sales";
    }

    private String goal() {
        int[] targets = problem.targets();
        String named = Arrays.stream(targets)
                .limit(MOST_TARGETS_NAMED)
                .mapToObj(this::product)
                .collect(Collectors.joining(", "));
        String more =
                targets.length > MOST_TARGETS_NAMED ? " and " + (targets.length - MOST_TARGETS_NAMED) + " more" : "";
        String ofAll = problem.seeksRevenue() ? "Revenue" : "Purchases";
        String ofSome = problem.seeksRevenue() ? "Revenue from " : "Sales of ";
        return (targets.length == 0 ? ofAll : ofSome + named + more) + " before any edit: "
                + Interval.of(summary, "before", (long) summary.number("runs")).text() + " per user.";
    }

    private List<List<String>> edits() {
        return steps(Strategy.ADVICE).stream()
                .map(row ->
                        line(row.text("rank"), product(row.text("source")) + " - " + product(row.text("target")), row))
                .toList();
    }

    /** Returns each strategy at as many edits as were advised, or else at its last. */
    private List<List<String>> strategies() {
        int advised = (int) summary.number("edits");
        List<List<String>> rows = new ArrayList<>();

        for (Strategy strategy : Strategy.values()) {
            List<Row> own = steps(strategy);
            if (!own.isEmpty()) {
                Row row = own.get((advised == 0 ? own.size() : Math.min(advised, own.size())) - 1);
                rows.add(line(name(strategy), row.text("rank"), row));
            }
        }
        return rows;
    }

    /** Says why the advice is shorter than the budget, if it is. */
    private Optional<String> ending() {
        int edits = (int) summary.number("edits");
        String stop = ", so the advice stops at " + edits + " of "
                + problem.question().budget() + ".";
        return switch (Advice.Ending.valueOf(summary.text("ending").toUpperCase(Locale.ROOT))) {
            case BUDGET_SPENT -> Optional.empty();
            case NO_CANDIDATES_LEFT -> Optional.of("No candidate is left" + stop);
            case NOTHING_HELPS ->
                Optional.of((edits == 0
                                ? "No edit helps beyond the noise, so none is advised."
                                : "No further edit helps beyond the noise" + stop)
                        + " A higher --effort can detect smaller gains.");
        };
    }

    private String method() {
        return "Gains are " + measure() + " per user, measured on " + Numbers.plain(summary.number("users"))
                + " users who had no part in the choice. ± is the 95% interval.";
    }

    private List<String> line(String first, String second, Row row) {
        Interval gain = Interval.of(row, "gain");
        Interval rise = gain.times(100 / summary.number("before"));
        return List.of(
                first, second, gain.text(), Double.isFinite(rise.value()) ? rise.rounded(rise.value()) + "%" : "");
    }

    private String product(String id) {
        return product(problem.network().find(id).orElseThrow());
    }

    private String product(int node) {
        String id = problem.network().id(node);
        String label = problem.network().label(node);
        boolean fits = label.codePointCount(0, label.length()) <= LONGEST_LABEL;
        String shown = fits ? label : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
        return label.equals(id) ? id : shown + " (" + id + ")";
    }
}
