package sapwalk.runs.internal.work;

import java.io.Serializable;
import java.util.List;
import sapwalk.params.Parameters;

/** What another machine needs to make the same {@link Work}. */
public record Recipe(List<Parameters> parameters, Maker maker) {
    /** It gets the parameters with their files where they are on that machine. */
    public interface Maker extends Serializable {
        Work make(List<Parameters> parameters);
    }
}
