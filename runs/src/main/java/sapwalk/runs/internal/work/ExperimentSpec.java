package sapwalk.runs.internal.work;

import java.io.Serializable;
import java.util.List;
import sapwalk.params.Parameters;

/** What another machine needs to make the same {@link Experiment}. */
public record ExperimentSpec(List<Parameters> parameters, Maker maker) {
    /** It gets the parameters with their files where they are on that machine. */
    public interface Maker extends Serializable {
        Experiment make(List<Parameters> parameters);
    }
}
