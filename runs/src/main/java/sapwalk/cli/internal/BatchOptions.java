package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.run.RunReport;
import sapwalk.results.internal.Identity;
import sapwalk.runs.internal.job.BatchDesign;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.Study;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Runner;

/** The options and the course of a batch, wherever its units are done. */
public final class BatchOptions {
    @Mixin
    private StudyOptions options = new StudyOptions();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Simulate until the 95%% intervals of length and revenue reach P to each side, such as 1%%.")
    private @Nullable String precision;

    public void run(Runner runner, CommandSpec command) {
        Parameters parameters = options.parameters();
        parameters.validate();
        Optional<Precision> wanted = Optional.ofNullable(precision)
                .map(Precision::parse)
                .map(share -> options.gives(Precision.units(parameters))
                        ? Precision.beyond(parameters, share)
                        : new Precision(share, 0));
        Identity identity = Precision.addTo(Identity.of(parameters), wanted);
        Plan plan = Plan.checked(parameters);
        Study study = BatchDesign.study(plan, wanted);
        Inputs inputs = Inputs.of(plan.scenarios());
        PrintWriter out = command.commandLine().getOut();
        options.carryOut(
                command,
                "Walking",
                identity,
                (path, progress, text) -> new Job(study, runner, progress)
                        .runInto(path, identity, () -> text.ifPresent(made -> RunReport.write(path, inputs, made))),
                new FolderOptions.Printout(
                        results -> {
                            Summary.print(results, out);
                            out.println();
                        },
                        Summary.TABLES,
                        inputs));
    }
}
