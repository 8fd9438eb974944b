package sapwalk.batch.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.run.RunReport;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.PrecisionSearch;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.work.BatchExperiment;

/** A batch: as large as its parameters say, or as a precision needs. */
public final class BatchAnalysis implements Analysis {
    private final BatchExperiment experiment;
    private final Optional<Precision> precision;
    private final Computation computation;
    private @Nullable Identity identity;

    /** Reading a large sweep's summary is slow, so the page and the terminal share it. */
    private @Nullable RunReport report;

    public BatchAnalysis(BatchExperiment experiment, Optional<Precision> precision) {
        this.experiment = experiment;
        this.precision = precision;
        computation = precision.isPresent()
                ? new PrecisionSearch(new BatchDesign(experiment), precision.get())
                : new Aggregator(experiment);
    }

    @Override
    public Identity identity() {
        if (identity == null) {
            Parameters parameters = experiment.parameters();
            identity = Precision.addTo(Identity.of(parameters.with("outsideCode", false)), precision);
            if (parameters.hadOutsideCode()) {
                // There is no telling whether an earlier result came from the same code.
                identity = identity.with("set-up", "outside code run at " + Instant.now());
            }
        }
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return BatchTables.ALL;
    }

    @Override
    public Computation computation() {
        return computation;
    }

    @Override
    public Inputs inputs(Path folder) {
        return Inputs.of(experiment.scenarios());
    }

    @Override
    public void describe(Path folder, Document document) {
        if (report == null) {
            List<String> ownTables = ResultFile.inFolder(folder, files()).stream()
                    .filter(file -> !files().contains(file))
                    .map(ResultFile::table)
                    .toList();
            report = new RunReport(Results.read(folder), ownTables);
        }
        report.addTo(document.title(
                "SAP walks: " + folder.toAbsolutePath().normalize().getFileName()));
    }
}
