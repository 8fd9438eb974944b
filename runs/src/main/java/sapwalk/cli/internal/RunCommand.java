package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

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
            "  sapwalk run --set 'sweep.network.negative.meanDegree=[0, 4, 8]'"
        })
final class RunCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private BatchOptions batch = new BatchOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Override
    public void run() {
        batch.run(threads.runner(), requireNonNull(spec));
    }
}
