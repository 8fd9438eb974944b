package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;

/** The result folder and report that a command ends in, and the course that it takes to them. */
final class FolderOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: results/<scenario>-<hash of the parameters and options>.")
    private @Nullable Path folder;

    @Option(names = "--no-report", description = "Write the tables alone, without report.html and its figures.")
    private boolean noReport;

    @Mixin
    private JsonOption json = new JsonOption();

    /** What is printed of a finished folder: words, or for scripts these tables and the readers' remarks. */
    record Printout(Consumer<Results> words, List<String> tables, Inputs inputs) {}

    /** Something that fills a result folder, and writes a report if it is given the command. */
    interface Filler {
        Results fill(Path folder, DoubleConsumer progress, Optional<String> command);
    }

    /** Fills the folder, with progress and a hint on Ctrl-C, and then prints the summary and where the rest is. */
    void fill(CommandSpec command, String task, Path usual, Filler filler, Printout summary) {
        Path path = folder != null ? folder : usual;
        PrintWriter err = command.commandLine().getErr();
        Results results;
        try (ProgressBar bar = new ProgressBar(task, err);
                ResumeHint hint = new ResumeHint(err)) {
            hint.arm();
            results = filler.fill(path, bar::show, noReport ? Optional.empty() : Optional.of(CommandText.of(command)));
        }
        PrintWriter out = command.commandLine().getOut();
        if (json.isGiven()) {
            json.print(path, summary.tables(), summary.inputs().remarks(), out);
        } else {
            summary.words().accept(results);
            out.println("Results are in " + path);
        }
    }
}
