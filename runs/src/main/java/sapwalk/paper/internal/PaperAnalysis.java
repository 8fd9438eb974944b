package sapwalk.paper.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.PointTables;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.UserCode;

/** The paper's experiments, each a batch in a folder of its own, and the claims that they test. */
final class PaperAnalysis implements Analysis {
    private final Map<PaperExperiment, BatchAnalysis> experiments = new EnumMap<>(PaperExperiment.class);
    private final Map<String, Analysis> parts = new LinkedHashMap<>();
    private final boolean quick;
    private final Identity identity;
    private final Inputs inputs;
    private @Nullable PaperReport report;

    /** Reads all files at once, so that a damaged one shows before the minute of work on the model networks. */
    PaperAnalysis(Map<PaperExperiment, Parameters> given, boolean quick) {
        this.quick = quick;
        List<Scenario> scenarios = new ArrayList<>();
        given.forEach((experiment, parameters) -> {
            BatchExperiment runs =
                    BatchExperiment.checked(parameters, UserCode.NONE, BatchExperiment.Detail.WITH_THEORY);
            BatchAnalysis batch = new BatchAnalysis(runs, Optional.empty());
            scenarios.addAll(runs.scenarios());
            experiments.put(experiment, batch);
            parts.put(experiment.fileName(), batch);
        });
        identity = identify();
        inputs = new Inputs(Inputs.of(scenarios).remarks(), Optional::empty);
    }

    /** The options stand first, so that a refusal names them rather than a hash. */
    private Identity identify() {
        Map<String, String> settings = new TreeMap<>();
        Map<String, String> checksums = new TreeMap<>();
        experiments.forEach((experiment, batch) -> {
            Identity part = batch.identity();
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

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return List.of(PaperReport.CLAIMS, TableOne.FILE);
    }

    @Override
    public Map<String, Analysis> parts() {
        return parts;
    }

    @Override
    public Computation computation() {
        return context -> {
            try (PointTables tables = context.store().tables()) {
                report(context.store().folder().orElseThrow()).write(tables);
            }
        };
    }

    @Override
    public Inputs inputs(Path folder) {
        return inputs;
    }

    @Override
    public void describe(Path folder, Document document) {
        report(folder).addTo(document, folder);
    }

    private PaperReport report(Path folder) {
        if (report == null) {
            Map<PaperExperiment, Results> finished = new EnumMap<>(PaperExperiment.class);
            experiments
                    .keySet()
                    .forEach(experiment ->
                            finished.put(experiment, Results.read(folder.resolve(experiment.fileName()))));
            report = new PaperReport(finished, quick);
        }
        return report;
    }
}
