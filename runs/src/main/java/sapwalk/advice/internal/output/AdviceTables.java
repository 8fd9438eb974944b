package sapwalk.advice.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.measures.Tables;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.NetworkFiles;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.PointTables;
import sapwalk.runs.internal.job.ResultStore;

/** Writes the tables of advice, and the edited network. */
final class AdviceTables {
    static final ResultFile SUMMARY = ResultFile.table(
                    "advice-summary", "The measure before any edit, and why the advice ends")
            .numbers("edits")
            .text("ending")
            .numbers("runs,users,before,before_se")
            .usedAs(ResultFile.Use.SUMMARY);
    static final ResultFile EDITS = withSteps(ResultFile.table("advice", "The advised edits"));
    static final ResultFile STRATEGIES = withSteps(
            ResultFile.table("advice-strategies", "The edits of each strategy").text("strategy"));
    static final ResultFile NETWORK = ResultFile.table("advice-network", "The network with the advised edits");
    static final ResultFile WORTH = ResultFile.table(
                    "worth", "What delisting each product alone would change, beside its own sales")
            .text("node")
            .numbers("change,change_se,change_low,change_high,sales,own_value")
            .text("category,label");
    static final ResultFile BY_SUBSTITUTION = ResultFile.table(
                    "advice-substitution", "The gain of the advice at other chances of switching")
            .numbers("substitution,gain,gain_se")
            .usedAs(ResultFile.Use.SUMMARY);
    static final List<ResultFile> ALL =
            List.of(SUMMARY, EDITS, STRATEGIES, WORTH, BY_SUBSTITUTION, NETWORK, ResultFile.PARAMETERS);

    private AdviceTables() {}

    private static ResultFile withSteps(ResultFile table) {
        return table.numbers("rank")
                .text("action,source,target")
                .numbers("gain,gain_se,gain_low,gain_high")
                .text("source_label,target_label")
                .usedAs(ResultFile.Use.SUMMARY);
    }

    static void write(Problem problem, Advice advice, ResultStore store) {
        try (PointTables tables = store.tables()) {
            write(problem, advice, tables);
            if (problem.question().action() == Action.DELIST) {
                writeWorths(problem, advice, tables);
                return;
            }
        }
        List<NodePair> edits = advice.steps(Strategy.ADVICE).stream()
                .map(step -> NodePair.of(step.products().get(0), step.products().get(1)))
                .toList();
        store.write(NETWORK, file -> NetworkFiles.write(problem.apply(edits, problem.network()), file));
    }

    private static void writeWorths(Problem problem, Advice advice, Tables tables) {
        Tables.Table table = WORTH.open(tables);
        for (int product = 0; product < advice.worths().size(); product++) {
            Advice.Worth worth = advice.worths().get(product);
            List<Object> cells = new ArrayList<>(List.of(problem.network().id(product)));
            cells.addAll(cells(worth.change()));
            cells.addAll(List.of(
                    worth.sales(),
                    worth.sales() * (double) problem.value(product) / problem.unitOfValue(),
                    problem.products().category(product),
                    problem.network().label(product)));
            table.row(cells.toArray());
        }
        if (!advice.bySubstitution().isEmpty()) {
            Tables.Table chances = BY_SUBSTITUTION.open(tables);
            advice.bySubstitution().forEach((chance, gain) -> chances.row(chance, gain.mean(), gain.standardError()));
        }
    }

    private static void write(Problem problem, Advice advice, Tables tables) {
        List<Advice.Step> advised = advice.steps(Strategy.ADVICE);
        boolean labelled = problem.network().hasLabels();
        Tables.Table edited =
                EDITS.keepIf(labelled, "source_label", "target_label").open(tables);
        advised.forEach(step -> edited.row(cells(problem, step).toArray()));
        Tables.Table strategies =
                STRATEGIES.keepIf(labelled, "source_label", "target_label").open(tables);
        for (Advice.Step step : advice.steps()) {
            strategies.row(Stream.concat(Stream.of(step.strategy().word()), cells(problem, step).stream())
                    .toArray());
        }
        Advice.Baseline before = advice.before();
        SUMMARY.open(tables)
                .row(
                        advised.size(),
                        advice.ending().name().toLowerCase(Locale.ROOT),
                        before.runs(),
                        before.runs() * problem.usersPerRun(),
                        before.mean(),
                        before.standardError());
    }

    private static List<Object> cells(Problem problem, Advice.Step step) {
        SignedNetwork network = problem.network();
        // Links have no direction, but a target reads best in the column of that name.
        List<Integer> ends = step.products().stream()
                .sorted(Comparator.comparing(problem::isTarget))
                .toList();
        List<Object> cells =
                new ArrayList<>(List.of(step.rank(), problem.question().action().word()));
        cells.addAll(names(ends, network::id));
        cells.addAll(cells(step.gain()));
        if (network.hasLabels()) {
            cells.addAll(names(ends, network::label));
        }
        return cells;
    }

    /** A delisted product is the source, and has no target. */
    private static List<String> names(List<Integer> ends, IntFunction<String> name) {
        return List.of(name.apply(ends.get(0)), ends.size() > 1 ? name.apply(ends.get(1)) : "");
    }

    private static List<Double> cells(Advice.Gain gain) {
        return List.of(gain.mean(), gain.standardError(), gain.mean() - gain.reach(), gain.mean() + gain.reach());
    }
}
