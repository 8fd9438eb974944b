package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.PrecisionSearch;

/** Two scenarios on the same random numbers, and the changes between them. */
public final class CompareAnalysis implements Analysis {
    private final ScenarioPair pair;
    private final Optional<Precision> precision;
    private final Computation computation;
    private final Inputs inputs;
    private @Nullable Identity identity;

    /** Takes a scenario that has read the first's files. */
    public CompareAnalysis(ScenarioPair pair, Scenario read, Optional<Precision> precision) {
        ComparisonExperiment experiment = ComparisonExperiment.of(pair, read);
        inputs = Inputs.of(experiment.scenarios());
        this.pair = pair;
        this.precision = precision;
        computation =
                precision.isPresent() ? new PrecisionSearch(experiment, precision.get()) : new Aggregator(experiment);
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
        return computation;
    }

    @Override
    public Inputs inputs(Path folder) {
        return inputs;
    }

    @Override
    public Map<ResultFile, Parameters> scenarios() {
        Parameters first = requireNonNull(computation.parameters());
        return Map.of(
                ResultFile.PARAMETERS,
                first,
                CompareTables.SECOND_SCENARIO,
                pair.sizedAs(first).after());
    }

    @Override
    public void describe(Path folder, Document document) {
        new ComparisonAnswer(
                        Results.read(folder),
                        document.title("What if: "
                                + folder.toAbsolutePath().normalize().getFileName()))
                .write();
        if (document.isDetailed()) {
            document.heading("What was compared")
                    .code(
                            pair.differences().isEmpty()
                                    ? "The scenarios are the same."
                                    : String.join("\n", pair.differences()))
                    .paragraph(
                            "The intervals are for the noise of simulation. They say nothing of how well the model fits"
                                    + " real shoppers.");
        }
    }
}
