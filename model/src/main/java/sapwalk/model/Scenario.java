package sapwalk.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.network.internal.generate.RandomSignedNetwork;
import sapwalk.network.io.LoadedNetwork;
import sapwalk.network.io.NetworkFiles;
import sapwalk.network.io.ProductTables;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;

/**
 * Valid parameters together with the files that they name, read once: the source of networks and models. Immutable
 * and thread-safe. What the readers have to say about the files is logged.
 */
public final class Scenario {
    private final Parameters parameters;
    private final @Nullable LoadedNetwork file;
    private final Map<String, Integer> stockById;

    private Scenario(Parameters parameters, @Nullable Scenario earlier) {
        if (!parameters.sweptKeys().isEmpty()) {
            throw new BadInputException("these parameters sweep " + parameters.sweptKeys()
                    + ", and one setting is needed here. Choose a value, or add --set sweep=null.");
        }
        parameters.validate();
        this.parameters = parameters;
        file = earlier != null && earlier.parameters.readsSameFileAs(parameters)
                ? earlier.file
                : readNetwork(parameters);
        Optional<Path> stockFile = parameters.get(MarketKeys.STOCK_FILE);
        stockById =
                earlier != null && earlier.parameters.get(MarketKeys.STOCK_FILE).equals(stockFile)
                        ? earlier.stockById
                        : stockFile.map(ProductTables::readUnits).orElse(Map.of());
    }

    /** Checks the parameters, which must have no sweep, and reads their files. */
    public static Scenario of(Parameters parameters) {
        return new Scenario(parameters, null);
    }

    /** Returns the scenario of other parameters, without reading again the files that this one has read. */
    public Scenario with(Parameters others) {
        return new Scenario(others, this);
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Returns the network file as it was read, before any change, with the reader's notes. */
    public Optional<LoadedNetwork> networkFile() {
        return Optional.ofNullable(file);
    }

    /** Makes the batch's network with this index, counting from 0. */
    public SignedNetwork network(int index) {
        SignedNetwork original = file != null
                ? file.network()
                : RandomSignedNetwork.generate(
                        parameters, NetworkChanges.stream(parameters, index, NetworkChanges.GENERATOR_STREAM));
        return NetworkChanges.apply(parameters, original, index);
    }

    /** Returns a new model on the batch's network with this index. */
    public SapModel model(int networkIndex) {
        return model(network(networkIndex), networkIndex);
    }

    /** Returns a new model on any network. The index selects the random streams of its runs. */
    public SapModel model(SignedNetwork network, int networkIndex) {
        return new SapModel(parameters, network, networkIndex, initialStock(network));
    }

    private int[] initialStock(SignedNetwork network) {
        int[] stock = new int[parameters.limitsStock() ? network.nodes() : 0];
        Arrays.fill(stock, parameters.get(MarketKeys.STOCK).orElse(Shelves.UNLIMITED));
        stockById.forEach((id, units) -> {
            // A product that the file has but largestComponent or sample removed is no mistake.
            if (network.find(id).isPresent()
                    || file == null
                    || file.network().find(id).isEmpty()) {
                stock[NodeLookup.require(network, id, MarketKeys.STOCK_FILE.name())] = units;
            }
        });
        return stock;
    }

    private static @Nullable LoadedNetwork readNetwork(Parameters parameters) {
        if (!parameters.readsNetwork()) {
            return null;
        }
        LoadedNetwork loaded = NetworkFiles.read(parameters);
        loaded.notes().forEach(line -> LogManager.getLogger(Scenario.class).info(line));
        loaded.warnings().forEach(line -> LogManager.getLogger(Scenario.class).warn(line));
        return loaded;
    }
}
