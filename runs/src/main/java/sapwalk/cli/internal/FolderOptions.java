package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.internal.ShutdownHook;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.Rework;
import sapwalk.results.internal.UnreadableTable;
import sapwalk.runs.internal.job.FailedPoints;
import sapwalk.runs.internal.job.Session;
import sapwalk.runs.internal.work.Runner;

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
    private RemakeOption remake = new RemakeOption();

    @Mixin
    private JsonOption json = new JsonOption();

    /** What is printed of a finished folder: words, or for scripts these tables and the readers' remarks. */
    record Printout(Consumer<Results> words, List<String> tables, Inputs inputs) {}

    /** Something that fills a result folder, and writes a report if it is given the command. */
    interface Filler {
        Results fill(Path folder, Session session, Optional<String> command);
    }

    /** Where a result goes without {@code --out}, and whether it may extend the one that is there. */
    record Place(Supplier<Path> usual, Rework.Extending extending) {}

    /** Fills the folder, with progress and a hint on Ctrl-C, and then prints the summary and where the rest is. */
    void fill(CommandSpec command, String task, Runner runner, Place place, Filler filler, Printout summary) {
        Path path = folder != null ? folder : place.usual().get();
        boolean unchecked = Manifest.read(path)
                .filter(found -> found.complete() && found.files().isEmpty())
                .isPresent();
        PrintWriter err = command.commandLine().getErr();
        try {
            Results results;
            try (ProgressBar bar = new ProgressBar(task, err);
                    ShutdownHook hint = resumeHint(err)) {
                hint.arm();
                Session session = new Session(runner, bar, remake.rework(place.extending()));
                results =
                        filler.fill(path, session, noReport ? Optional.empty() : Optional.of(CommandText.of(command)));
            }
            print(path, results, summary, command.commandLine().getOut());
        } catch (UnreadableTable | NumberFormatException | IndexOutOfBoundsException damage) {
            // Without checksums, which an earlier sapwalk did not write, damage shows only as the tables are read.
            throw unchecked
                    ? new BadInputException(
                            path + " is not as it was written: " + damage.getMessage()
                                    + ". Add --remake to make it again.",
                            damage)
                    : damage;
        }
        FailedPoints.requireNone(path);
    }

    /** Tells a user who presses Ctrl-C that the work is not lost. */
    static ShutdownHook resumeHint(PrintWriter err) {
        return new ShutdownHook(() -> err.println("\nInterrupted. Give the same command again to resume."));
    }

    private void print(Path path, Results results, Printout summary, PrintWriter out) {
        if (json.isGiven()) {
            json.print(path, summary.tables(), summary.inputs().remarks(), out);
        } else {
            summary.words().accept(results);
            out.println("Results are in " + path);
        }
    }
}
