package sapwalk.batch.internal;

import java.util.List;
import java.util.stream.Stream;
import sapwalk.measures.Measure;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.runs.internal.job.PrecisionSearch;
import sapwalk.runs.internal.measure.SummaryRow;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.Experiment;

/** A batch to be sized. Its main measures are the mean length and, with prices, the revenue, at every point. */
final class BatchDesign implements PrecisionSearch.Design {
    private final BatchExperiment experiment;

    BatchDesign(BatchExperiment experiment) {
        this.experiment = experiment;
    }

    @Override
    public Parameters parameters() {
        return experiment.parameters();
    }

    @Override
    public Experiment whole(Parameters sized) {
        return experiment.with(sized, sized.points(), BatchExperiment.Detail.ALL);
    }

    @Override
    public Experiment pilot(Parameters sized) {
        return experiment.with(sized, sized.points(), BatchExperiment.Detail.MEANS);
    }

    /** Measuring the evolution, which the pilot leaves out, takes several times as long as the walk itself. */
    @Override
    public double pilotShare() {
        return parameters().get(RunKeys.EVOLUTION) && !parameters().usersInteract() ? 0.2 : 0.4;
    }

    @Override
    public double relativeError(List<Measure> measures) {
        SummaryRow summary = new SummaryRow(measures);
        return Stream.of("mean_length", "mean_purchases", "mean_revenue")
                .mapToDouble(column -> summary.get(column + "_se") / summary.get(column))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
