package sapwalk.runs.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.measures.Measure;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.measure.SummaryRow;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.Experiment;

/** A batch to be sized. Its main measures are the mean length and, with prices, the revenue, at every point. */
public final class BatchDesign implements SizedStudy.Design {
    private final BatchExperiment experiment;

    private BatchDesign(BatchExperiment experiment) {
        this.experiment = experiment;
    }

    /** Returns the study of a batch: as it is planned, or sized to a precision. */
    public static Study study(BatchExperiment experiment, Optional<Precision> precision) {
        return precision.isPresent()
                ? new SizedStudy(new BatchDesign(experiment), precision.get())
                : new Aggregator(experiment);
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
