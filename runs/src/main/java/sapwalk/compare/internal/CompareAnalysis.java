package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Aggregator;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.PrecisionSearch;
import sapwalk.table.internal.text.Words;

/** Two scenarios on the same random numbers, and the changes between them. */
public final class CompareAnalysis implements Analysis, Computation {
    static final String NO_REACTION =
            "A price changes, but no user is put off or drawn by it, so every rise looks like a gain."
                    + " Users react only if the scenario has walk.priceElasticity, and only to a price from --price"
                    + " or an edit. Try --set walk.priceElasticity=2.";

    private final ScenarioPair pair;
    private final ComparisonExperiment experiment;
    private final Optional<Precision> precision;
    private final Computation runs;
    private final Inputs inputs;
    private @Nullable Identity identity;

    /** Takes a scenario that has read the first's files. */
    public CompareAnalysis(ScenarioPair pair, Scenario read, Optional<Precision> precision) {
        experiment = ComparisonExperiment.of(pair, read);
        inputs = Inputs.of(experiment.scenarios());
        this.pair = pair;
        this.precision = precision;
        runs = precision.isPresent()
                ? new PrecisionSearch(design().orElseThrow(), precision.get())
                : new Aggregator(experiment);
        if (experiment.shops().ignoresAPrice()) {
            LogManager.getLogger(CompareAnalysis.class).warn(NO_REACTION);
        }
    }

    private Optional<ComparisonPrecision> design() {
        return precision.map(wanted -> new ComparisonPrecision(experiment, wanted.share()));
    }

    @Override
    public Identity identity() {
        if (identity == null) {
            identity = Precision.addTo(pair.identity(), precision);
        }
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return CompareTables.ALL;
    }

    @Override
    public Computation computation() {
        return this;
    }

    /** The errors of a fit do not depend on the number of runs, so a resumed or extended comparison finds them again. */
    @Override
    public void run(Context context) {
        experiment.measureFitErrors(context);
        runs.run(context);
    }

    @Override
    public Parameters parameters() {
        return requireNonNull(runs.parameters());
    }

    @Override
    public void write(DataOutput out) throws IOException {
        runs.write(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        runs.read(in, version);
    }

    @Override
    public Inputs inputs(Path folder) {
        return inputs;
    }

    @Override
    public Map<ResultFile, Parameters> scenarios() {
        Parameters first = parameters();
        return Map.of(
                ResultFile.PARAMETERS,
                first,
                CompareTables.SECOND_SCENARIO,
                pair.sizedAs(first).after());
    }

    @Override
    public void describe(Path folder, Document document) {
        document.title("What if: " + folder.toAbsolutePath().normalize().getFileName());
        Results results = Results.read(folder);
        new ComparisonAnswer(results, experiment.shops(), document).write(design());
        if (document.isDetailed() && !pair.differences().isEmpty()) {
            long runs = results.parameters().networks() * results.parameters().runs();
            document.heading("What was compared")
                    .code(String.join("\n", pair.differences()))
                    .paragraph("Both scenarios had " + Words.count(runs, "run") + ", on the same random numbers.");
        }
    }
}
