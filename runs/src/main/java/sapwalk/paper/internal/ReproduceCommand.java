package sapwalk.paper.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.cli.internal.options.ResultOptions;
import sapwalk.commands.internal.ExtensionOption;
import sapwalk.params.Parameters;

/** {@code sapwalk reproduce}. */
@Command(
        name = "reproduce",
        description = "Redraw the paper's figures and test its claims. If interrupted, the same command resumes.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  sapwalk reproduce --quick", "  sapwalk reproduce --data data --out results/paper"})
public final class ReproduceCommand implements Runnable {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with SNAP's wikiElec.ElecBs3.txt.gz  and"
                    + " soc-sign-epinions.txt.gz. Without it the real networks are skipped.")
    private @Nullable Path data;

    @Option(names = "--quick", description = "Take seconds, on samples too small to resolve every claim.")
    private boolean quick;

    @Mixin
    private ExtensionOption extension = new ExtensionOption();

    @Mixin
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {
        result.run(new PaperAnalysis(experiments(), quick), "Walking", Path.of("paper"));
    }

    private Map<PaperExperiment, Parameters> experiments() {
        if (data != null && !Files.isDirectory(data)) {
            throw new BadInputException(
                    data + " is not a folder. Give --data the folder that holds the real networks, or leave it out.");
        }
        Map<PaperExperiment, Parameters> experiments = new EnumMap<>(PaperExperiment.class);
        for (PaperExperiment experiment : PaperExperiment.values()) {
            experiment
                    .parameters(Optional.ofNullable(data), quick)
                    .ifPresent(parameters -> experiments.put(experiment, parameters.withExtensions(extension.load())));
        }
        return experiments;
    }
}
