package sapwalk.runs.internal.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.extension.Extension;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.measures.RunMeans;
import sapwalk.measures.RunRatios;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.SumRegistry;

/** What a program adds to a batch: set-ups for its models, and measures. */
public record UserCode(List<Consumer<SapModel>> setUps, List<Function<Ledger, Measure>> measures) {
    public static final UserCode NONE = new UserCode(List.of(), List.of());

    boolean isNone() {
        return setUps.isEmpty() && measures.isEmpty();
    }

    public UserCode withSetUp(Consumer<SapModel> setUp) {
        return new UserCode(Stream.concat(setUps.stream(), Stream.of(setUp)).toList(), measures);
    }

    public UserCode withMeasure(Function<Ledger, Measure> measure) {
        return new UserCode(
                setUps, Stream.concat(measures.stream(), Stream.of(measure)).toList());
    }

    /** Makes the measures. Each has a ledger of its own, so that its names clash with no other's. */
    List<Measure> measures(SumRegistry registry) {
        if (measures.isEmpty()) {
            return List.of();
        }
        return IntStream.range(0, measures.size())
                .mapToObj(i -> measures.get(i).apply(new Section(registry, "outside" + i + ".")))
                .toList();
    }

    /** Makes the measures of a model's own extensions or, without a model, of new ones that only write. */
    public static List<Measure> ofExtensions(Parameters point, Optional<SapModel> model, Ledger ledger) {
        if (point.extensions().isEmpty()) {
            return List.of();
        }
        List<Extension> extensions = model.map(own -> own.extensions(Extension.class))
                .orElseGet(() -> point.extensions().stream()
                        .map(loaded -> (Extension) loaded.newInstance())
                        .toList());
        return extensions.stream()
                .flatMap(extension ->
                        extension.measures(new Section(ledger, "extension." + extension.name() + ".")).stream())
                .toList();
    }

    private record Section(Ledger whole, String prefix) implements Ledger {
        @Override
        public Parameters parameters() {
            return whole.parameters();
        }

        @Override
        public RunMeans means(String name) {
            return whole.means(prefix + name);
        }

        @Override
        public RunRatios ratios(String name) {
            return whole.ratios(prefix + name);
        }
    }
}
