package sapwalk.advice.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.advice.internal.sample.MeanPerUser;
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
    static final List<ResultFile> ALL = List.of(SUMMARY, EDITS, STRATEGIES, NETWORK, ResultFile.PARAMETERS);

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
        }
        List<NodePair> edits =
                advice.steps(Strategy.ADVICE).stream().map(Advice.Step::edit).toList();
        store.write(NETWORK, file -> NetworkFiles.write(problem.apply(edits, problem.network()), file));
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
        MeanPerUser before = advice.before();
        SUMMARY.open(tables)
                .row(
                        advised.size(),
                        advice.ending().name().toLowerCase(Locale.ROOT),
                        before.runs(),
                        before.runs() * before.usersPerRun(),
                        before.mean(),
                        before.standardError());
    }

    private static List<Object> cells(Problem problem, Advice.Step step) {
        SignedNetwork network = problem.network();
        NodePair edit = step.edit();
        // Links have no direction, but a target reads best in the column of that name.
        boolean turned = problem.isTarget(edit.lower()) && !problem.isTarget(edit.higher());
        int source = turned ? edit.higher() : edit.lower();
        int target = turned ? edit.lower() : edit.higher();
        MeanPerUser gain = step.gain();
        List<Object> cells = new ArrayList<>(List.of(
                step.rank(),
                problem.question().action().word(),
                network.id(source),
                network.id(target),
                gain.mean(),
                gain.standardError(),
                gain.mean() - gain.reach(),
                gain.mean() + gain.reach()));
        if (network.hasLabels()) {
            cells.addAll(List.of(network.label(source), network.label(target)));
        }
        return cells;
    }
}
