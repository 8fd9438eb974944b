package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.BadInputException;
import sapwalk.commands.internal.ExtensionOption;
import sapwalk.internal.ShutdownHook;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Page;
import sapwalk.report.internal.paper.PaperExperiment;
import sapwalk.report.internal.paper.PaperReport;
import sapwalk.report.internal.paper.Verdict;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.FailedPoints;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Session;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.UserCode;
import sapwalk.table.internal.text.Remarks;

/** {@code sapwalk reproduce}. */
@Command(
        name = "reproduce",
        description = "Redraw the paper's figures and test its claims. If interrupted, the same command resumes.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  sapwalk reproduce --quick", "  sapwalk reproduce --data data --out results/paper"})
final class ReproduceCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder with SNAP's wikiElec.ElecBs3.txt.gz  and"
                    + " soc-sign-epinions.txt.gz. Without it the real networks are skipped.")
    private @Nullable Path data;

    @Option(names = "--quick", description = "Take seconds, on samples too small to resolve every claim.")
    private boolean quick;

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/paper-<hash>.")
    private @Nullable Path folder;

    @Mixin
    private ExtensionOption extension = new ExtensionOption();

    @Mixin
    private RemakeOption remake = new RemakeOption();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public void run() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        int workers = threads.runner(spec).workers();
        Map<PaperExperiment, Parameters> experiments = experiments();
        Identity identity = identity(experiments);
        Path path = folder != null ? folder : Path.of("results", "paper-" + identity.shortHash());
        // A damaged file must show before the minute of work on the model networks.
        Map<PaperExperiment, BatchExperiment> batches = new EnumMap<>(PaperExperiment.class);
        experiments.forEach((experiment, parameters) -> batches.put(
                experiment, BatchExperiment.checked(parameters, UserCode.NONE, BatchExperiment.Detail.WITH_THEORY)));
        Remarks remarks = Inputs.of(batches.values().stream()
                        .flatMap(batch -> batch.scenarios().stream())
                        .toList())
                .remarks();
        PaperReport report;
        long began = System.nanoTime();
        try (ResultFolder whole = claim(path, identity);
                ShutdownHook hint = FolderOptions.resumeHint(err)) {
            hint.arm();
            Map<PaperExperiment, Results> finished = new EnumMap<>(PaperExperiment.class);
            for (PaperExperiment experiment : experiments.keySet()) {
                err.println("Experiment " + (finished.size() + 1) + " of " + experiments.size() + ": "
                        + experiment.fileName());
                // A batch holds on to its networks.
                finished.put(
                        experiment,
                        run(requireNonNull(batches.remove(experiment)), path.resolve(experiment.fileName()), err));
            }
            report = new PaperReport(finished, quick);
            report.write(path, remarks, CommandText.of(spec));
            if (!whole.isComplete()) {
                whole.markComplete(List.of(), workers, (System.nanoTime() - began) / 1e9);
            }
        }
        print(report, path, out);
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

    /** The options stand first, so that a refusal names them rather than a hash. */
    private Identity identity(Map<PaperExperiment, Parameters> experiments) {
        Map<String, String> settings = new TreeMap<>();
        Map<String, String> checksums = new TreeMap<>();
        experiments.forEach((experiment, parameters) -> {
            Identity part = Identity.of(parameters);
            settings.put("the experiment " + experiment.fileName(), part.shortHash());
            checksums.putAll(part.checksums());
        });
        settings.put("--quick", quick ? "on" : "off");
        settings.put(
                "--data",
                experiments.keySet().stream()
                        .filter(experiment -> !experiment.dataFiles().isEmpty())
                        .map(PaperExperiment::fileName)
                        .reduce((first, second) -> first + " with " + second)
                        .orElse("no network"));
        return new Identity(settings, checksums);
    }

    private ResultFolder claim(Path path, Identity identity) {
        ResultFolder.requireRoomFor(path, PaperReport.TABLES.stream());
        // No one parameter file describes the whole; each experiment has its own.
        return ResultFolder.claim(path, null, identity, threads.runner(spec).workers(), Rework.NONE);
    }

    private Results run(BatchExperiment batch, Path path, PrintWriter err) {
        try (ProgressBar bar = new ProgressBar("Walking", err)) {
            Results results = new Job(new Aggregator(batch), new Session(threads.runner(spec), bar, remake.rework()))
                    .runInto(path, Identity.of(batch.parameters()), () -> {});
            FailedPoints.requireNone(path);
            return results;
        }
    }

    private static void print(PaperReport report, Path path, PrintWriter out) {
        out.println(report.tally());
        for (Verdict verdict : List.of(Verdict.DOES_NOT_HOLD, Verdict.NOT_RESOLVED)) {
            report.statements(verdict).forEach(claim -> out.printf("  %-14s %s%n", verdict.words(), claim));
        }
        report.skipped().forEach(out::println);
        out.println();
        out.println("The report is " + path.resolve(Page.FILE));
    }
}
