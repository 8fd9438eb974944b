package sapwalk.report.internal.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.LoadedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.table.internal.text.Remarks;

/**
 * What a result was made from, as far as its tables do not tell.
 *
 * @param remarks what the readers said of the files
 * @param network gives the first network, unless it is known to be large
 */
public record Inputs(Remarks remarks, Supplier<Optional<SignedNetwork>> network) {
    /** So many nodes are quick to make again, to see how many a scenario keeps of them. */
    private static final int FEW_NODES = 200;

    /** Takes scenarios that have read their files. The network is that of the first. */
    public static Inputs of(List<Scenario> scenarios) {
        Remarks remarks = new Remarks();
        lines(scenarios, Scenario::notes, LoadedNetwork::notes).forEach(remarks::note);
        lines(scenarios, Scenario::warnings, LoadedNetwork::warnings).forEach(remarks::warn);
        return new Inputs(remarks, () -> scenarios.stream().findFirst().flatMap(Inputs::smallNetwork));
    }

    /** The reader of a single network file does not name it, and a study may have several. */
    private static Stream<String> lines(
            List<Scenario> scenarios,
            Function<Scenario, List<String>> ofAll,
            Function<LoadedNetwork, List<String>> ofNetwork) {
        return scenarios.stream()
                .flatMap(scenario -> {
                    List<String> unnamed = scenario.networkFile().map(ofNetwork).orElse(List.of());
                    String name = scenario.parameters()
                            .get(FileKeys.FILE)
                            .filter(file -> scenario.parameters()
                                    .get(FileKeys.NEGATIVE_FILE)
                                    .isEmpty())
                            .map(file -> file.getFileName() + ": ")
                            .orElse("");
                    return ofAll.apply(scenario).stream().map(line -> unnamed.contains(line) ? name + line : line);
                })
                .distinct();
    }

    private static Optional<SignedNetwork> smallNetwork(Scenario scenario) {
        try {
            return nodes(scenario) <= FEW_NODES ? Optional.of(scenario.network(0)) : Optional.empty();
        } catch (BadInputException cannotBeMade) {
            // The report lists it among the points that failed.
            return Optional.empty();
        }
    }

    private static int nodes(Scenario scenario) {
        return scenario.parameters()
                .get(NetworkKeys.SAMPLE)
                .or(() -> scenario.networkFile().map(file -> file.network().nodes()))
                .orElse(scenario.parameters().get(NetworkKeys.NODES));
    }
}
