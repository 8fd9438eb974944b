package sapwalk.runs.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.measures.Measure;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.measure.SummaryRow;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Programme;

/** A batch to be sized. Its main measures are the mean length and, with prices, the revenue, at every point. */
public final class BatchDesign implements SizedStudy.Design {
    private final Plan plan;

    private BatchDesign(Plan plan) {
        this.plan = plan;
    }

    /** Returns the study of a batch: as it is planned, or sized to a precision. */
    public static Study study(Plan plan, Optional<Precision> precision) {
        return precision.isPresent() ? new SizedStudy(new BatchDesign(plan), precision.get()) : new Collector(plan);
    }

    @Override
    public Parameters parameters() {
        return plan.parameters();
    }

    @Override
    public Programme whole(Parameters sized) {
        return plan.with(sized, sized.points(), Plan.Detail.ALL);
    }

    @Override
    public Programme pilot(Parameters sized) {
        return plan.with(sized, sized.points(), Plan.Detail.MEANS);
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
