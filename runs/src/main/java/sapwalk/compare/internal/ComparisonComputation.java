package sapwalk.compare.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.Context;

/**
 * Measures the errors of the fit, if there is one, and then does the comparison's own runs. Those errors do not depend
 * on the number of runs and are quick to find, so a comparison that is resumed or extended finds them again.
 */
record ComparisonComputation(ComparisonExperiment experiment, Computation runs) implements Computation {
    @Override
    public void run(Context context) {
        experiment.measureFitErrors(context);
        runs.run(context);
    }

    @Override
    public @Nullable Parameters parameters() {
        return runs.parameters();
    }

    @Override
    public void write(DataOutput out) throws IOException {
        runs.write(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        runs.read(in, version);
    }
}
