package sapwalk.report.internal.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sapwalk.BadInputException;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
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
        List<Remarks> all = scenarios.stream().map(Inputs::withFileNames).toList();
        Remarks remarks = new Remarks();
        all.stream().flatMap(one -> one.notes().stream()).distinct().forEach(remarks::note);
        all.stream().flatMap(one -> one.warnings().stream()).distinct().forEach(remarks::warn);
        return new Inputs(remarks, () -> scenarios.stream().findFirst().flatMap(Inputs::smallNetwork));
    }

    /** The reader of a single network file does not name it, and a study may have several. */
    private static Remarks withFileNames(Scenario scenario) {
        boolean single = scenario.parameters().get(FileKeys.NEGATIVE_FILE).isEmpty();
        Optional<Path> file = scenario.parameters().get(FileKeys.FILE);
        return scenario.remarks(single && file.isPresent() ? file.get().getFileName() + ": " : "");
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
