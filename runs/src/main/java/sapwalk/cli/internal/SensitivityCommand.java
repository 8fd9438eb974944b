package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.results.internal.Rework;
import sapwalk.sensitivity.internal.Range;
import sapwalk.sensitivity.internal.SensitivityJob;
import sapwalk.sensitivity.internal.Variation;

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
    @Spec
    private @Nullable CommandSpec spec;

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
    private StudyOptions options = new StudyOptions();

    @Override
    public void run() {

        Variation variation = new Variation(
                options.parameters(spec), ranges.stream().map(Range::parse).toList(), samples);
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        options.carryOut(
                spec,
                "Varying",
                variation.identity(),
                Rework.Extending.IMPOSSIBLE,
                (path, session, command) -> SensitivityJob.runInto(variation, path, session, command),
                new FolderOptions.Printout(
                        results -> SensitivityJob.sections(variation, results).forEach(section -> section.print(out)),
                        List.of(Variation.INDICES),
                        variation.inputs()));
    }
}
