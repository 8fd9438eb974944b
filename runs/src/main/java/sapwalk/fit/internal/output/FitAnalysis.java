package sapwalk.fit.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.check.SalesMatch;
import sapwalk.fit.internal.check.Simulation;
import sapwalk.fit.internal.learn.Learner;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Terminal;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.PointTables;
import sapwalk.table.internal.text.Remarks;

/** Fits a shop to receipts, and tests it. A fit does not resume. */
public final class FitAnalysis implements Analysis {

    /** Enough simulated baskets for their noise to be small beside that of the real ones. */
    private static final int SIMULATED_PER_REAL = 10;

    private static final int LEAST_SIMULATED = 20_000;
    private static final int MOST_SIMULATED = 1_000_000;
    private static final double LEARNING_SHARE = 0.88;

    private final Request request;
    private final Identity identity;
    private final Remarks remarks = new Remarks();

    // Both are null where the folder held the fit already.
    private @Nullable FitReport report;
    private @Nullable Scenario scenario;

    public FitAnalysis(Request request) {
        this.request = request;
        identity = request.identity();
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return Stream.concat(ScenarioFiles.ALL.stream(), FitTables.ALL.stream()).toList();
    }

    @Override
    public Computation computation() {
        return context -> {
            try (Workers workers = new Workers(context.runner().workers())) {
                fit(read(), workers, context);
            }
        };
    }

    @Override
    public Inputs inputs(Path folder) {
        return new Inputs(
                FitTables.remarks(folder),
                Inputs.of(Stream.ofNullable(scenario).toList()).network());
    }

    @Override
    public boolean canReport() {
        return report != null;
    }

    @Override
    public void describe(Path folder, Document document) {
        if (report != null) {
            report.addTo(document);
            return;
        }
        Path summary = folder.resolve(FitTables.PRINTED.name());
        try {
            document.code(Files.readString(summary));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(summary, unreadable);
        }
    }

    private Sample read() {
        Remarks onFiles = new Remarks();
        Sample sample = Sample.of(request.sources(), request.seed(), onFiles);
        say(onFiles);
        return sample;
    }

    private void say(Remarks more) {
        more.notes().forEach(LogManager.getLogger(FitAnalysis.class)::info);
        more.warnings().forEach(LogManager.getLogger(FitAnalysis.class)::warn);
        remarks.addAll("", more);
    }

    private void fit(Sample sample, Workers workers, Context context) {
        FitMemory memory = FitMemory.ofThisHeap();
        memory.require(sample.split().training(), request.segments());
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
                        share -> context.show(LEARNING_SHARE * share)));
        Path written = ScenarioFiles.write(fit, request.extensions(), context.store());

        // The check runs the files as they were written, and so is of what users get.
        LogManager.getLogger(FitAnalysis.class).info("Running the fitted scenario, to set it beside the receipts.");
        Scenario fitted = Scenario.of(Parameters.read(written, request.extensions()));
        long wanted = (long) SIMULATED_PER_REAL * sample.split().heldOut().count();
        int users = (int) Math.max(LEAST_SIMULATED, Math.min(MOST_SIMULATED, wanted));
        List<String> ids = sample.products().stream().map(Product::id).toList();
        SalesMatch match;
        try (Workers simulators = new Workers(memory.simulationThreads(
                workers.threads(), ids.size(), fit.shop().segments()))) {
            match = SalesMatch.of(
                    fitted, ids, sample.split().training(), tried -> Simulation.baskets(tried, ids, users, simulators));
        }
        ScenarioFiles.writeProducts(fit, j -> match.appealTimes()[j], context.store());
        scenario = match.scenario();
        Check check = new Check(sample.split(), match.simulated());
        Optional<RevenueCheck> revenue = RevenueCheck.of(sample, match.simulated());

        Verdict verdict = Verdict.of(fit, check, revenue);
        try (PointTables tables = context.store().tables()) {
            FitTables.write(fit, check, revenue, verdict, remarks, tables);
        }
        report = new FitReport(
                fit,
                scenario,
                verdict,
                new CheckReport(fit, check, revenue),
                request.sources().name());
        Terminal printed = new Terminal();
        report.addTo(printed);
        context.store()
                .write(
                        FitTables.PRINTED,
                        file -> AtomicFiles.write(
                                file, String.join("\n", printed.lines()).getBytes(UTF_8)));
    }
}
