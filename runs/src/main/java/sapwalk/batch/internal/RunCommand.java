package sapwalk.batch.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.cli.internal.options.BatchOptions;
import sapwalk.cli.internal.options.ExtendOption;
import sapwalk.cli.internal.options.ResultOptions;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Precision;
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

    @Mixin
    private BatchOptions scenario = new BatchOptions();

    @Option(
            names = "--precision",
            paramLabel = "P",
            description = "Simulate until the 95%% intervals of length and revenue are within ±P of them, such as 1%%.")
    private @Nullable String precision;

    @Mixin
    private ExtendOption extend = new ExtendOption();

    @Mixin
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {
        Parameters parameters = scenario.parameters();
        parameters.validate();
        Optional<Precision> wanted = Optional.ofNullable(precision)
                .map(Precision::parse)
                .map(share -> scenario.gives(Precision.units(parameters))
                        ? Precision.beyond(parameters, share)
                        : new Precision(share, 0));
        result.run(
                new BatchAnalysis(BatchExperiment.checked(parameters), wanted),
                "Walking",
                scenario.input(),
                extend.extending(precision));
    }
}
