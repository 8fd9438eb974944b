package sapwalk.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.cli.internal.options.BatchOptions;
import sapwalk.cli.internal.options.ResultOptions;

/** {@code sapwalk sensitivity}. */
@Command(
        name = "sensitivity",
        description = "Ask which parameters matter: their Sobol indices over ranges that you give.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk sensitivity --vary walk.pruningProbability=0..1 --vary walk.stopProbability=0..0.1",
            "  sapwalk sensitivity params/stock-out.yaml --runs 5 --vary walk.substitution=0..1 \\",
            "      --vary walk.browsing=0..1 --vary edits.1.stock=0..100"
        })
public final class SensitivityCommand implements Runnable {

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=LOW..HIGH",
            description = "A numeric key and its range; may be repeated.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Each takes two points more than there are keys. Best a power of two. Default: 256.")
    private int samples = Variation.USUAL_SAMPLES;

    @Mixin
    private BatchOptions scenario = new BatchOptions();

    @Mixin
    private ResultOptions result = new ResultOptions();

    @Override
    public void run() {

        Variation variation = new Variation(
                scenario.parameters(), ranges.stream().map(Range::parse).toList(), samples);
        result.run(new SensitivityAnalysis(variation), "Varying", scenario.input());
    }
}
