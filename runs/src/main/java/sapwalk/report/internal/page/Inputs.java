package sapwalk.report.internal.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.LoadedNetwork;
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
    private static final int FEW_NODES = 500;

    /** Takes scenarios that have read their files. The network is that of the first. */
    public static Inputs of(List<Scenario> scenarios) {
        List<LoadedNetwork> files = scenarios.stream()
                .flatMap(scenario -> scenario.networkFile().stream())
                .toList();
        Remarks remarks = new Remarks();
        files.stream().flatMap(file -> file.notes().stream()).distinct().forEach(remarks::note);
        files.stream().flatMap(file -> file.warnings().stream()).distinct().forEach(remarks::warn);
        return new Inputs(
                remarks,
                () -> scenarios.stream()
                        .findFirst()
                        .filter(first -> nodes(first) <= FEW_NODES)
                        .map(first -> first.network(0)));
    }

    private static int nodes(Scenario scenario) {
        return scenario.parameters()
                .get(NetworkKeys.SAMPLE)
                .or(() -> scenario.networkFile().map(file -> file.network().nodes()))
                .orElse(scenario.parameters().get(NetworkKeys.NODES));
    }
}
