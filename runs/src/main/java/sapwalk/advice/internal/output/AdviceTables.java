package sapwalk.advice.internal.output;

import java.io.ByteArrayOutputStream;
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
import sapwalk.internal.AtomicFiles;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.NetworkFiles;
import sapwalk.results.internal.CsvWriter;

/** Writes the tables of advice, and the edited network. */
final class AdviceTables {
    static final String EDITS = "advice";
    static final String STRATEGIES = "advice-strategies";
    static final String SUMMARY = "advice-summary";
    static final String NETWORK_FILE = "advice-network.csv";

    private AdviceTables() {}

    static void write(Problem problem, Advice advice, Path folder) {
        List<Advice.Step> advised = advice.steps(Strategy.ADVICE);
        String columns = "rank,action,source,target,gain,gain_se,gain_low,gain_high"
                + (problem.network().hasLabels() ? ",source_label,target_label" : "");
        table(
                folder,
                EDITS,
                columns,
                advised.stream().map(step -> cells(problem, step)).toList());
        table(
                folder,
                STRATEGIES,
                "strategy," + columns,
                advice.steps().stream()
                        .map(step -> Stream.concat(Stream.of(step.strategy().word()), cells(problem, step).stream())
                                .toList())
                        .toList());
        Estimate before = advice.before();
        table(
                folder,
                SUMMARY,
                "edits,ending,runs,users,before,before_se",
                List.of(List.of(
                        advised.size(),
                        advice.ending().name().toLowerCase(Locale.ROOT),
                        before.runs(),
                        before.runs() * before.usersPerRun(),
                        before.mean(),
                        before.standardError())));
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

    private static void table(Path folder, String name, String columns, List<List<Object>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter table = new CsvWriter(bytes, List.of())) {
            table.row((Object[]) columns.split(",", -1));
            rows.forEach(row -> table.row(row.toArray()));
        }
        AtomicFiles.write(folder.resolve(name + ".csv"), bytes.toByteArray());
    }
}
