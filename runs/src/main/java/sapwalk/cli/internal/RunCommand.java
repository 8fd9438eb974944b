package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.run.RunReport;
import sapwalk.results.internal.Identity;
import sapwalk.runs.internal.job.BatchDesign;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.job.Study;
import sapwalk.runs.internal.work.BatchExperiment;

/** {@code sapwalk run}. */
@Command(
        name = "run",
        description =
                "Run a scenario or a sweep, and write its result folder. If interrupted, the same command resumes.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk run params/sf-sf.yaml --networks 1000",
            "  sapwalk run --network soc-sign-epinions.txt.gz --set network.largestComponent=true",
            "  sapwalk run --set walk.pruningProbability=0.5 --out results/half",
            "  sapwalk run --set 'sweep.network.negative.meanDegree=[0, 4, 8]'",
            "  sapwalk run --runs 1000 --extend --out results/half --set walk.pruningProbability=0.5",
            "  sapwalk run --extension docs/examples/Promotion.java --set promotion.reach=0.1"
        })
public final class RunCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Simulate until the 95%% intervals of length and revenue are within ±P of them, such as 1%%.")
    private @Nullable String precision;

    @Mixin
    private ExtendOption extend = new ExtendOption();

    @Override
    public void run() {
        Parameters parameters = options.parameters(spec);
        parameters.validate();
        Optional<Precision> wanted = Optional.ofNullable(precision)
                .map(Precision::parse)
                .map(share -> options.gives(Precision.units(parameters))
                        ? Precision.beyond(parameters, share)
                        : new Precision(share, 0));
        Identity identity = Precision.addTo(Identity.of(parameters), wanted);
        BatchExperiment experiment = BatchExperiment.checked(parameters);
        Study study = BatchDesign.study(experiment, wanted);
        Inputs inputs = Inputs.of(experiment.scenarios());
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        options.carryOut(
                spec,
                "Walking",
                identity,
                extend.extending(precision),
                (path, session, text) -> new Job(study, session)
                        .runInto(path, identity, () -> text.ifPresent(made -> RunReport.write(path, inputs, made))),
                new FolderOptions.Printout(results -> Summary.print(results, out), Summary.TABLES, inputs));
    }
}
