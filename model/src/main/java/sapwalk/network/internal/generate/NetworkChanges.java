package sapwalk.network.internal.generate;

import java.util.List;
import java.util.Optional;
import sapwalk.internal.RandomStream;
import sapwalk.network.SignedNetwork;
import sapwalk.network.Subnetworks;
import sapwalk.network.internal.SignSwaps;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.RunKeys;

/** Generates a batch's network, and applies the keys that change one after it is generated or read. */
public final class NetworkChanges {
    // The random streams of one network. A number, once used, keeps its meaning.
    private static final int GENERATOR_STREAM = 0;
    private static final int SAMPLE_STREAM = 1;
    private static final int SHUFFLE_STREAM = 2;
    private static final int BALANCE_STREAM = 3;

    private NetworkChanges() {}

    /** Returns the values that decide a batch's networks: equal recipes give equal networks. */
    public static List<String> recipe(Parameters parameters) {
        return Parameters.keys().stream()
                .filter(key -> key.name().startsWith("network.")
                        || key.equals(ProductKeys.FILE)
                        || key.equals(ProductKeys.UNCERTAINTY_FILE)
                        || key.equals(ProductKeys.UNCERTAINTY_DRAW)
                        || key.equals(ProductKeys.EDITS)
                        || (key.equals(RunKeys.SEED) && parameters.hasRandomNetwork()))
                .map(parameters::text)
                .toList();
    }

    public static SignedNetwork generate(Parameters parameters, int index) {
        return RandomSignedNetwork.generate(parameters, stream(parameters, index, GENERATOR_STREAM));
    }

    public static SignedNetwork apply(Parameters parameters, SignedNetwork original, int index) {
        SignedNetwork network = original;
        if (parameters.get(NetworkKeys.LARGEST_COMPONENT)) {
            network = Subnetworks.largestPositiveComponent(network);
        }
        Optional<Integer> sample = parameters.get(NetworkKeys.SAMPLE);
        if (sample.isPresent()) {
            network = Subnetworks.sample(network, sample.get(), stream(parameters, index, SAMPLE_STREAM));
        }
        if (parameters.get(NetworkKeys.DROP_NEGATIVE)) {
            network = Subnetworks.withoutNegativeLinks(network);
        }
        if (parameters.get(NetworkKeys.SHUFFLE_SIGNS)) {
            network = SignSwaps.shuffle(network, stream(parameters, index, SHUFFLE_STREAM));
        }
        Optional<Double> balance = parameters.get(NetworkKeys.BALANCE);
        if (balance.isPresent()) {
            network = SignSwaps.balance(network, balance.get(), stream(parameters, index, BALANCE_STREAM));
        }
        return network;
    }

    private static RandomStream stream(Parameters parameters, int index, int stage) {
        return RandomStream.forNetwork(parameters.get(RunKeys.SEED), index, stage);
    }
}
