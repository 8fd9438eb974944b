package sapwalk.params;

import java.util.List;
import java.util.Optional;

/** How a network is generated, and what is done to a network once it is generated or read. */
public final class NetworkKeys {
    /** A random model for one layer. */
    public enum Model {
        /** Erdős–Rényi, with an exact number of links. */
        ER,
        /** Scale-free, by hidden parameters. */
        SF
    }

    public static final Key<Integer> NODES =
            new Key<>("network.nodes", Domain.whole(1, 100_000_000), 1000, "Nodes N of a generated network.");

    public static final Key<Model> POSITIVE_MODEL = model("positive");
    public static final Key<Double> POSITIVE_MEAN_DEGREE = meanDegree("positive");
    public static final Key<Double> POSITIVE_EXPONENT = exponent("positive");
    public static final Key<Model> NEGATIVE_MODEL = model("negative");
    public static final Key<Double> NEGATIVE_MEAN_DEGREE = meanDegree("negative");
    public static final Key<Double> NEGATIVE_EXPONENT = exponent("negative");

    public static final Key<Optional<Double>> DEGREE_CORRELATION = Key.optional(
            "network.degreeCorrelation",
            Domain.number(0, 1),
            "The paper's rho: derive the negative layer from the positive degrees, with this correlation.");

    public static final Key<Boolean> LARGEST_COMPONENT = new Key<>(
            "network.largestComponent", Domain.flag(), false, "Keep only the largest component of the positive layer.");

    public static final Key<Optional<Integer>> SAMPLE = Key.optional(
            "network.sample", Domain.whole(1, 100_000_000), "Draw this many nodes, as the paper does from Epinions.");

    public static final Key<Boolean> DROP_NEGATIVE =
            new Key<>("network.dropNegative", Domain.flag(), false, "Remove the negative layer.");

    public static final Key<Boolean> SHUFFLE_SIGNS = new Key<>(
            "network.shuffleSigns",
            Domain.flag(),
            false,
            "The null model of balance: keep the links and deal their signs out at random.");

    public static final Key<Optional<Double>> BALANCE = Key.optional(
            "network.balance",
            Domain.number(0, 1),
            "Swap the signs of pairs of links until this share of the triangles is balanced.");

    /** The keys that mean nothing when the network comes from a file. */
    static final List<Key<?>> GENERATOR = List.of(
            NODES,
            POSITIVE_MODEL,
            POSITIVE_MEAN_DEGREE,
            POSITIVE_EXPONENT,
            NEGATIVE_MODEL,
            NEGATIVE_MEAN_DEGREE,
            NEGATIVE_EXPONENT,
            DEGREE_CORRELATION);

    static final List<Key<?>> CHANGES = List.of(LARGEST_COMPONENT, SAMPLE, DROP_NEGATIVE, SHUFFLE_SIGNS, BALANCE);

    private NetworkKeys() {}

    private static Key<Model> model(String layer) {
        return new Key<>(
                "network." + layer + ".model",
                Domain.choice(Model.class),
                Model.ER,
                "Model of the " + layer + " layer: Erdős–Rényi or scale-free.");
    }

    private static Key<Double> meanDegree(String layer) {
        return new Key<>(
                "network." + layer + ".meanDegree", Domain.atLeast(0), 4.0, "Mean degree of the " + layer + " layer.");
    }

    private static Key<Double> exponent(String layer) {
        return new Key<>(
                "network." + layer + ".exponent",
                Domain.above(2),
                3.0,
                "Exponent of the " + layer + " layer's power law, when it is scale-free.");
    }
}
