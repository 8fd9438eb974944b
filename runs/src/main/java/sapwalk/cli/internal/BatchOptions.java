package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.params.Parameters;
import sapwalk.report.internal.run.RunReport;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.runs.internal.job.Collector;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Runner;

/** The options and the course of a batch, wherever its units are done. */
public final class BatchOptions {
    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--runs", paramLabel = "N", description = "Runs on each network.")
    private @Nullable String runs;

    @Option(names = "--networks", paramLabel = "N", description = "Independent networks.")
    private @Nullable String networks;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: results/<scenario>-<hash of the parameters>.")
    private @Nullable Path folder;

    @Option(names = "--no-report", description = "Write the tables alone, without report.html and its figures.")
    private boolean noReport;

    public void run(Runner runner, PrintWriter out, PrintWriter err) {
        Parameters parameters = parameters();
        parameters.validate();
        Identity identity = Identity.of(parameters);
        Plan plan = Plan.checked(parameters);
        Path path = folder != null ? folder : scenario.defaultFolder(identity);
        Results results;
        try (ProgressBar bar = new ProgressBar("Walking", err);
                ResumeHint hint = new ResumeHint(err)) {
            hint.arm();
            results = new Job(new Collector(plan), runner, bar::show).runInto(path, identity, () -> finish(path));
        }
        Summary.print(results, out);
        out.println();
        out.println("Results are in " + path);
    }

    private void finish(Path path) {
        if (!noReport) {
            RunReport.write(path);
        }
    }

    private Parameters parameters() {
        Parameters parameters = scenario.parameters();
        if (runs != null) {
            parameters = parameters.with("runs", runs);
        }
        return networks == null ? parameters : parameters.with("networks", networks);
    }
}
