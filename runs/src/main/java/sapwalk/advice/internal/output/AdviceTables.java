package sapwalk.advice.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.search.Advice;
import sapwalk.advice.internal.search.Estimate;
import sapwalk.advice.internal.search.Strategy;
import sapwalk.measures.Tables;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.NetworkFiles;

/** Writes the tables of advice, and the edited network. */
final class AdviceTables {
    static final String EDITS = "advice";
    static final String STRATEGIES = "advice-strategies";
    static final String SUMMARY = "advice-summary";
    static final String NETWORK_FILE = "advice-network.csv";

    private AdviceTables() {}

    static void write(Problem problem, Advice advice, Tables tables, Path folder) {
        List<Advice.Step> advised = advice.steps(Strategy.ADVICE);
        String columns = "rank,action,source,target,gain,gain_se,gain_low,gain_high"
                + (problem.network().hasLabels() ? ",source_label,target_label" : "");
        Tables.Table edited = tables.open(EDITS, columns);
        advised.forEach(step -> edited.row(cells(problem, step).toArray()));
        Tables.Table strategies = tables.open(STRATEGIES, "strategy," + columns);
        for (Advice.Step step : advice.steps()) {
            strategies.row(Stream.concat(Stream.of(step.strategy().word()), cells(problem, step).stream())
                    .toArray());
        }
        Estimate before = advice.before();
        tables.open(SUMMARY, "edits,ending,runs,users,before,before_se")
                .row(
                        advised.size(),
                        advice.ending().name().toLowerCase(Locale.ROOT),
                        before.runs(),
                        before.runs() * before.usersPerRun(),
                        before.mean(),
                        before.standardError());
        List<Edit> edits = advised.stream().map(Advice.Step::edit).toList();
        NetworkFiles.write(problem.apply(edits, problem.network()), folder.resolve(NETWORK_FILE));
    }

    private static List<Object> cells(Problem problem, Advice.Step step) {
        SignedNetwork network = problem.network();
        Edit edit = step.edit();
        // Links have no direction, but a target reads best in the column of that name.
        boolean turned = problem.isTarget(edit.lower()) && !problem.isTarget(edit.higher());
        int source = turned ? edit.higher() : edit.lower();
        int target = turned ? edit.lower() : edit.higher();
        Estimate gain = step.gain();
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
