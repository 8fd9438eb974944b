package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.advice.internal.output.AdviceReport;
import sapwalk.advice.internal.output.AdviceStudy;
import sapwalk.advice.internal.output.AdviceSummary;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.work.Runner;

/** {@code sapwalk advise}. */
@Command(
        name = "advise",
        description =
                "Find the links to add or remove that most raise the purchases or revenue of some products, or of all.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk advise params/catalogue.yaml --action add-positive --budget 3 --target Speaker",
            "  sapwalk advise params/catalogue.yaml --action add-positive --budget 3 --new-target Tripod",
            "  sapwalk advise params/catalogue.yaml --action add-positive --budget 3 --objective revenue",
            "  sapwalk advise --network links.csv --action remove-negative --budget 5"
        })
final class AdviseCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--action",
            required = true,
            paramLabel = "ACTION",
            description = "add-positive or remove-negative.")
    private String action = "";

    @Option(
            names = {"--objective", "--maximise"},
            paramLabel = "WHAT",
            description = "purchases, or revenue by the prices of products.file. Default: purchases.")
    private String objective = Objective.PURCHASES.word();

    @Option(names = "--budget", required = true, paramLabel = "K", description = "The most edits to advise.")
    private int budget;

    @Option(
            names = "--target",
            paramLabel = "ID",
            description = "A product that counts, by id or name; may be repeated. Default: all.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--new-target",
            paramLabel = "ID",
            description = "A target that is not in the network yet, for the added links to attach; may be repeated.")
    private List<String> newTargets = new ArrayList<>();

    @Option(names = "--candidates", paramLabel = "FILE", description = "Edit only these pairs: two ids on each row.")
    private @Nullable Path candidates;

    @Option(names = "--weight", paramLabel = "W", description = "The weight of an added link. Default: 1.")
    private double weight = 1;

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "Simulate up to X times as much; 4 halves the errors. Default: 1.")
    private double effort = 1;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private FolderOptions folder = new FolderOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public void run() {
        Runner runner = threads.runner(spec);
        Question question = new Question(
                Action.named(action),
                Objective.named(objective),
                budget,
                targets,
                newTargets,
                Optional.ofNullable(candidates),
                weight,
                effort);
        Parameters parameters = scenario.parameters(spec);
        Identity identity = question.identity(parameters);
        Problem problem = new Problem(parameters, question);
        var line = requireNonNull(spec).commandLine();
        if (parameters.networks() > 1) {
            line.getErr()
                    .println(
                            "The advice is for the first of the scenario's networks, which 'sapwalk generate' writes.");
        }
        folder.fill(
                spec,
                "Comparing edits",
                runner,
                new FolderOptions.Place(() -> scenario.defaultFolder(identity), Rework.Extending.IMPOSSIBLE),
                (path, session, command) -> new Job(new AdviceStudy(parameters, problem, path), session)
                        .runInto(
                                path,
                                identity,
                                () -> command.ifPresent(text -> AdviceReport.write(problem, text, path))),
                new FolderOptions.Printout(
                        results -> AdviceSummary.print(problem, results, line.getOut()),
                        AdviceSummary.TABLES,
                        Inputs.of(List.of(problem.scenario()))));
    }
}
