package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.commands.internal.ExtensionOption;
import sapwalk.commands.internal.ScenarioPaths;
import sapwalk.model.Scenario;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Terminal;

/** {@code sapwalk stats}. */
@Command(
        name = "stats",
        description = "Describe a network: its size, degrees, components and triangles, and how it was read.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk stats params/seven.csv",
            "  sapwalk stats soc-sign-epinions.txt.gz --set network.largestComponent=true --json",
            "  sapwalk stats friends.csv --set network.negativeFile=enemies.csv",
            "  sapwalk stats tribes.edges --set 'network.signs={1: positive, 2: negative}'"
        })
final class StatsCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description =
                    "A network in any format of docs/network-files.md, a .yaml scenario, or the folder of a fit or a result.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set one parameter, such as how the file is read; may be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private ExtensionOption extension = new ExtensionOption();

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Override
    public void run() {
        boolean isScenario = Files.isDirectory(file)
                || file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
        Parameters parameters = isScenario
                ? Parameters.read(ScenarioPaths.resolve(file), extension.load())
                : Parameters.defaults().with(FileKeys.FILE.name(), file);
        for (String assignment : assignments) {
            parameters = parameters.withAssignment(assignment);
        }
        Scenario scenario = Scenario.of(parameters);
        NetworkDescription description = new NetworkDescription(scenario.network(0));
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            out.println(description.toJson(scenario.networkFile()));
        } else {
            Terminal terminal = new Terminal();
            description.addTo(terminal);
            terminal.lines().forEach(out::println);
        }
    }
}
