package sapwalk.fit.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Simulation;
import sapwalk.fit.internal.learn.Learner;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;
import sapwalk.table.internal.text.Remarks;

/** Fits a shop into a result folder. */
public final class FitFolder {
    /** Those that sum up a fit for scripts. */
    public static final List<String> TABLES = Stream.of(
                    FitTables.SUMMARY, FitTables.RECEIPTS, FitTables.SCORES, FitTables.CHECKS)
            .map(file -> file.replace(".csv", ""))
            .toList();

    private static final String SUMMARY = "summary.txt";
    private static final List<String> FILES = List.of(
            ScenarioFiles.SCENARIO,
            ScenarioFiles.LINKS,
            ScenarioFiles.PRODUCTS,
            FitTables.RECEIPTS,
            FitTables.SCORES,
            FitTables.EVIDENCE,
            FitTables.CHECKS,
            FitTables.SUMMARY,
            FitTables.NOTES,
            SUMMARY);

    /** Enough simulated baskets for their noise to be small beside that of the real ones. */
    private static final int SIMULATED_PER_REAL = 15;

    private static final int LEAST_SIMULATED = 20_000;
    private static final int MOST_SIMULATED = 1_000_000;
    private static final double LEARNING_SHARE = 0.88;

    private final Request request;
    private final Identity identity;
    private final String command;
    private final Path path;
    private final Remarks remarks = new Remarks();

    /** Takes the command as it was given, for the report. */
    public FitFolder(Request request, Identity identity, String command, Path path) {
        this.command = command;
        this.request = request;
        this.identity = identity;
        this.path = path;
    }

    /** Fits the shop, unless the folder holds it already, and returns a summary. */
    public String fill(int threads, Rework rework, DoubleConsumer progress) {
        // Users' own files may well be called receipts.csv or products.csv.
        ResultFolder.requireRoomFor(path, FILES.stream());
        long began = System.nanoTime();
        // Receipts that cannot be read should leave no folder behind, and a folder that is taken should cost no work.
        Sample early = Files.exists(path.resolve(Manifest.FILE)) ? null : read();
        try (ResultFolder folder = ResultFolder.claim(path, null, identity, threads, rework);
                Workers workers = new Workers(threads)) {
            if (folder.isComplete()) {
                LogManager.getLogger(FitFolder.class).info("{} already holds this result.", path);
            } else {
                folder.makeWayFor(Set.copyOf(FILES));
                fit(early != null ? early : read(), workers, progress);
                folder.markComplete(FILES, threads, (System.nanoTime() - began) / 1e9);
            }
            progress.accept(1);
            return Files.readString(path.resolve(SUMMARY));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(path.resolve(SUMMARY), unreadable);
        }
    }

    /** Returns what was said of the receipts, once the folder is filled. */
    public Remarks remarks() {
        return FitTables.remarks(path);
    }

    private Sample read() {
        Remarks onFiles = new Remarks();
        Sample sample = Sample.of(request.sources(), request.seed(), onFiles);
        say(onFiles);
        return sample;
    }

    private void say(Remarks more) {
        more.notes().forEach(LogManager.getLogger(FitFolder.class)::info);
        more.warnings().forEach(LogManager.getLogger(FitFolder.class)::warn);
        remarks.addAll("", more);
    }

    private void fit(Sample sample, Workers workers, DoubleConsumer progress) {
        Remarks onBaskets = new Remarks();
        boolean ordered = BasketChecks.isOrdered(sample, request.ordered(), onBaskets);
        BasketChecks.noteLarge(sample.split().training(), onBaskets);
        say(onBaskets);
        Fit fit = new Fit(
                sample,
                ordered,
                Learner.learn(
                        sample.split(),
                        ordered,
                        request.segments(),
                        request.seed(),
                        workers,
                        share -> progress.accept(LEARNING_SHARE * share)));
        ScenarioFiles.write(fit, request.extensions(), path);

        // The check runs the files as they were written, and so is of what users get.
        LogManager.getLogger(FitFolder.class).info("Running the fitted scenario, to set it beside the receipts.");
        Scenario scenario = Scenario.of(Parameters.read(path.resolve(ScenarioFiles.SCENARIO), request.extensions()));
        long wanted = (long) SIMULATED_PER_REAL * sample.split().heldOut().count();
        int users = (int) Math.max(LEAST_SIMULATED, Math.min(MOST_SIMULATED, wanted));
        List<String> ids = sample.products().stream().map(Product::id).toList();
        Check check = new Check(sample.split(), Simulation.baskets(scenario, ids, users, workers));

        Findings findings = new Findings(fit, check);
        Verdict verdict = Verdict.of(fit, check);
        FitTables.write(fit, check, verdict, remarks, path);
        FitReport.page(
                        findings,
                        verdict,
                        String.valueOf(request.sources().receipts().getFileName()),
                        new Inputs(remarks, Inputs.of(List.of(scenario)).network()))
                .command(command)
                .write(path);
        AtomicFiles.write(path.resolve(SUMMARY), summary(findings, verdict).getBytes(UTF_8));
    }

    private static String summary(Findings findings, Verdict verdict) {
        return Stream.of(
                        Stream.of(findings.read(), findings.found(), "", findings.scoring()),
                        findings.scores().stream()
                                .map(row -> "  %-13s  %-16s  %s"
                                        .formatted(row.toArray())
                                        .stripTrailing()),
                        Stream.of("", verdict.headline() + "."),
                        verdict.reasons().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
