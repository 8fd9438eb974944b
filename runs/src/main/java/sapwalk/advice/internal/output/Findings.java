package sapwalk.advice.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.search.Advice;
import sapwalk.advice.internal.search.Strategy;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** The tables of finished advice in words, for the terminal and for the report. */
final class Findings {
    private static final int MOST_TARGETS_NAMED = 5;
    private static final int LONGEST_LABEL = 40;

    private final Problem problem;
    private final Row summary;
    private final List<Row> steps;

    /** The widest reach of any interval, which sets the digits of all gains. */
    private final double reach;

    Findings(Problem problem, Results results) {
        this.problem = problem;
        summary = results.rows(AdviceTables.SUMMARY).get(0);
        steps = results.rows(AdviceTables.STRATEGIES);
        reach = steps.stream()
                .mapToDouble(row -> row.number("gain_high") - row.number("gain"))
                .max()
                .orElse(1);
    }

    List<Row> steps(Strategy strategy) {
        return steps.stream()
                .filter(row -> row.text("strategy").equals(strategy.word()))
                .toList();
    }

    static String name(Strategy strategy) {
        return strategy == Strategy.MOST_VISITED
                ? "best sellers"
                : strategy.word().replace('-', ' ');
    }

    String measure() {
        return problem.seeksRevenue() ? "revenue" : problem.targets().length == 0 ? "purchases" : "sales";
    }

    String goal() {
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
                + decimals(summary.number("before"), 2 * summary.number("before_se")) + " per user.";
    }

    /** Returns the advised edits, with a header. */
    List<List<String>> edits() {
        String action =
                problem.question().action() == Action.ADD_POSITIVE ? "Add a positive link" : "Remove the negative link";
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Rank", action, "Gain so far", "95% interval", "Rise"));
        steps(Strategy.ADVICE)
                .forEach(row -> rows.add(line(
                        row.text("rank"), product(row.text("source")) + " - " + product(row.text("target")), row)));
        return rows;
    }

    /** Returns each strategy at as many edits as were advised, or else at its last, with a header. */
    List<List<String>> strategies() {
        int advised = (int) summary.number("edits");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Strategy", "Edits", "Gain", "95% interval", "Rise"));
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
    Optional<String> ending() {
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

    String method() {
        return String.format(
                Locale.ROOT,
                "Gains are %s per user, measured on %,.0f users who had no part in the choice.",
                measure(),
                summary.number("users"));
    }

    private List<String> line(String first, String second, Row row) {
        double gain = row.number("gain");
        double before = summary.number("before");
        return List.of(
                first,
                second,
                decimals(gain, reach),
                decimals(row.number("gain_low"), reach) + " to " + decimals(row.number("gain_high"), reach),
                before > 0 ? decimals(100 * gain / before, Math.min(10, 100 * reach / before)) + "%" : "");
    }

    private String product(String id) {
        return product(problem.network().find(id).orElseThrow());
    }

    private String product(int node) {
        String id = problem.network().id(node);
        String label = problem.network().label(node);
        boolean fits = label.codePointCount(0, label.length()) <= LONGEST_LABEL;
        String shown = fits ? label : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
        // A name from a file must not steer the terminal.
        return (label.equals(id) ? id : shown + " (" + id + ")").replaceAll("\\p{Cc}", " ");
    }

    /** Shows as many digits as the error warrants. */
    private static String decimals(double value, double error) {
        int digits = (int) Math.max(0, Math.min(8, 1 - Math.floor(Math.log10(error))));
        return String.format(Locale.ROOT, "%." + digits + "f", value);
    }
}
