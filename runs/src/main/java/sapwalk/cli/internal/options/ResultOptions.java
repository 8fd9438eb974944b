package sapwalk.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.BadInputException;
import sapwalk.internal.ShutdownHook;
import sapwalk.report.internal.page.Terminal;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;
import sapwalk.results.internal.UnreadableTable;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.FailedPoints;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ThreadRunner;

/** The options of every command that writes a result folder. It runs the command's analysis, and prints the answer. */
public final class ResultOptions {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\d_%+=:,./@-]+");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: results/<input>-<hash of the input and options>.")
    private @Nullable Path folder;

    @Option(names = "--no-report", description = "Write the tables alone, without report.html and its figures.")
    private boolean noReport;

    @Option(names = "--remake", description = "Make the result again if any of its files is gone, changed or damaged.")
    private boolean remake;

    @Option(names = "--json", description = "Print the summary as JSON, for scripts.")
    private boolean json;

    @Option(names = "--threads", paramLabel = "T", description = "Threads to use. Default: all cores.")
    private @Nullable Integer threads;

    /** Returns the folder of a result without {@code --out}, which is named after its main input file. */
    static Path usualFolder(Path input, Identity identity) {
        String stem = String.valueOf(input.toAbsolutePath().normalize().getFileName())
                .replaceFirst("^out\\.", "")
                .replaceFirst("(?<=.)\\..*", "");
        return Path.of("results", stem + "-" + identity.shortHash());
    }

    /**
     * Runs an analysis that cannot be extended.
     *
     * @param task what the progress bar calls the work
     * @param input the file after which the folder is named
     */
    public void run(Analysis analysis, String task, Path input) {
        run(analysis, task, () -> usualFolder(input, analysis.identity()), Rework.Extending.IMPOSSIBLE);
    }

    /** The same, for a command with {@code --extend}. */
    public void run(Analysis analysis, String task, Path input, Rework.Extending extending) {
        run(
                analysis,
                task,
                () -> extending == Rework.Extending.ASKED
                        ? ExtendOption.findFolder(input, analysis)
                        : usualFolder(input, analysis.identity()),
                extending);
    }

    private void run(Analysis analysis, String task, Supplier<Path> usual, Rework.Extending extending) {
        CommandLine line = requireNonNull(command).commandLine();
        Runner runner = runner();
        Path path = folder != null ? folder : usual.get();
        try {
            try (ProgressBar bar = new ProgressBar(task, line.getErr());
                    ShutdownHook hint = new ShutdownHook(() -> line.getErr()
                            .println("\nInterrupted. Give the same command again to resume from what was saved."))) {
                hint.arm();
                new Job(analysis, runner, bar)
                        .runInto(
                                path,
                                new Rework(extending, remake),
                                noReport ? Optional.empty() : Optional.of(commandText()));
            }
            print(analysis, path, line.getOut());
        } catch (UnreadableTable | NumberFormatException | IndexOutOfBoundsException damage) {
            // Without checksums, which an earlier sapwalk did not write, damage shows only as the tables are read.
            if (Manifest.read(path)
                    .filter(found -> found.complete() && found.files().isEmpty())
                    .isEmpty()) {
                throw damage;
            }
            throw new BadInputException(
                    path + " is not as it was written: " + damage.getMessage() + ". Add --remake to make it again.",
                    damage);
        }
        FailedPoints.requireNone(path);
    }

    private Runner runner() {
        Optional<Runner> cluster = Program.of(command).cluster();
        if (cluster.isPresent() && threads != null) {
            throw new BadInputException("--threads has no effect on a cluster. Spark's own options set the cores.");
        }
        return cluster.orElseGet(() -> new ThreadRunner(
                threads != null ? threads : Runtime.getRuntime().availableProcessors()));
    }

    /** Returns the command as one would type it into a shell. */
    private String commandText() {
        CommandSpec root = requireNonNull(command).root();
        return root.commandLine().getParseResult().originalArgs().stream()
                .map(word -> NEEDS_NO_QUOTES.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", root.name() + " ", ""));
    }

    private void print(Analysis analysis, Path path, PrintWriter out) {
        if (json) {
            JsonSummary.print(path, analysis.files(), analysis.inputs(path).remarks(), out);
            return;
        }
        Terminal terminal = new Terminal();
        analysis.describe(path, terminal);
        terminal.lines().forEach(out::println);
        boolean hasReport = Files.exists(path.resolve(ResultFolder.REPORT));
        out.println("Results are in " + path + (hasReport ? ", with more in " + ResultFolder.REPORT : ""));
    }
}
