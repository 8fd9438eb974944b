package sapwalk.compare.internal;

import java.util.List;
import sapwalk.fit.internal.uncertainty.FitError;
import sapwalk.measures.Measure;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.PrecisionSearch;
import sapwalk.runs.internal.work.Experiment;

/**
 * Decides when a comparison has runs enough for a precision.
 *
 * @param share how far the interval of the main change may reach to each side, as a share of that change
 */
public record ComparisonPrecision(ComparisonExperiment experiment, double share) implements PrecisionSearch.Design {
    /** A change below this share of its measure counts as that much, or no precision would ever be reached. */
    private static final double LEAST_CHANGE = 0.01;

    /** Noise of this share of the fit's error widens an interval by a twentieth, so more runs would be wasted. */
    private static final double NEGLIGIBLE = 1 / 3.0;

    /** If the fit takes more than this share of the allowed reach, it and that noise together exceed it. */
    static final double MOST_OF_FIT = 1 / Math.hypot(1, NEGLIGIBLE);

    /** Returns how far the interval of a change may reach. */
    double allowedReach(double before, double change) {
        return share * Math.max(Math.abs(change), LEAST_CHANGE * before);
    }

    @Override
    public Parameters parameters() {
        return experiment.parameters();
    }

    @Override
    public Experiment whole(Parameters sized) {
        return experiment.sizedAs(sized, ComparisonExperiment.Scope.WHOLE);
    }

    @Override
    public Experiment pilot(Parameters sized) {
        return experiment.sizedAs(sized, ComparisonExperiment.Scope.PILOT);
    }

    /** Only the noise of simulation shrinks with more runs. It is held to the room that the fit's error leaves. */
    @Override
    public double relativeError(List<Measure> measures) {
        ChangeEstimate main = experiment.mainChange(measures);
        double allowed = allowedReach(main.before(), main.change());
        double ofFit = FitError.INTERVAL_FACTOR * main.fitError();
        double room = Math.sqrt(Math.max(allowed * allowed - ofFit * ofFit, Math.pow(NEGLIGIBLE * ofFit, 2)));
        return room > 0 ? share * main.simulationError() / room : 0;
    }
}
