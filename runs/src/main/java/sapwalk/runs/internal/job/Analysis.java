package sapwalk.runs.internal.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;

/** What a command finds out and writes to a result folder. A {@link Job} runs it. */
public interface Analysis {
    /** Returns all that decides the result. A folder with the same identity is resumed or reused, and no other. */
    Identity identity();

    /** Returns every file that it may write, but for the report and the tables of users' own measures. */
    List<ResultFile> files();

    Computation computation();

    /** Words the answer in a finished folder. It is called for the report, and again for the terminal. */
    void describe(Path folder, Document document);

    /** Returns what the readers said of the input files of a finished folder. */
    Inputs inputs(Path folder);

    /** Returns the parameter files that repeat the result, once it is computed. */
    default Map<ResultFile, Parameters> scenarios() {
        Parameters parameters = computation().parameters();
        return parameters == null ? Map.of() : Map.of(ResultFile.PARAMETERS, parameters);
    }

    /** Returns the analyses that it builds on, by the names of their folders within its own. They are run first. */
    default Map<String, Analysis> parts() {
        return Map.of();
    }

    /** Tells whether {@link #describe} has all that a report needs, which the tables alone may not hold. */
    default boolean canReport() {
        return true;
    }
}
