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
import sapwalk.model.Scenario;

/** {@code sapwalk advise}. */
@Command(
        name = "advise",
        description = "Find the products that can go, or the links to add or remove that gain most.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk advise params/stock-out.yaml --action delist --budget 3",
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
            description = "delist, add-positive or remove-negative.")
    private String action = "";

    @Option(
            names = {"--objective", "--maximise"},
            paramLabel = "WHAT",
            description =
                    "purchases, revenue or profit. Default: purchases, or revenue when delisting products that have prices.")
    private @Nullable String objective;

    @Option(
            names = "--budget",
            required = true,
            paramLabel = "K",
            description = "How many products to delist, or the most links to edit.")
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

        Action asked = Action.named(action);
        Scenario shop = Scenario.of(scenario.parameters());
        Question question = new Question(
                asked,
                objective != null ? Objective.named(objective) : usualObjective(asked, shop),
                budget,
                targets,
                newTargets,
                Optional.ofNullable(candidates),
                weight,
                effort);
        result.run(new AdviceAnalysis(shop, question), "Comparing edits", scenario.input());
    }

    private static Objective usualObjective(Action action, Scenario shop) {
        return action == Action.DELIST && shop.products(shop.network(0)).hasPrices()
                ? Objective.REVENUE
                : Objective.PURCHASES;
    }
}
