package sapwalk.advice.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.advice.internal.output.AdviceAnalysis;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Question;
import sapwalk.cli.internal.options.ResultOptions;
import sapwalk.cli.internal.options.ScenarioOptions;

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
public final class AdviseCommand implements Runnable {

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
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {

        Question question = new Question(
                Action.named(action),
                Objective.named(objective),
                budget,
                targets,
                newTargets,
                Optional.ofNullable(candidates),
                weight,
                effort);
        result.run(new AdviceAnalysis(scenario.parameters(), question), "Comparing edits", scenario.input());
    }
}
