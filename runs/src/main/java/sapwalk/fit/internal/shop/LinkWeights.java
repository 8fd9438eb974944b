package sapwalk.fit.internal.shop;

import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.Subnetworks;

/** A network whose weights can be looked up by pair. */
public final class LinkWeights {
    /** Products are numbered from the best seller on, so most look-ups are among the first. Those have an index. */
    private static final int MOST_INDEXED = 4096;

    private final SignedNetwork network;
    private final Layer complements;
    private final int indexed;
    private final int wordsPerProduct;

    /** A bit for each pair that has a positive link. */
    private final long[] linked;

    /** For each word of those bits, the place of its first complement among all of the product's. */
    private final int[] firstPlaces;

    public LinkWeights(SignedNetwork network) {
        this.network = network;
        complements = network.positive();
        indexed = Math.min(MOST_INDEXED, network.nodes());
        wordsPerProduct = 1 + indexed / Long.SIZE;
        linked = new long[indexed * wordsPerProduct];
        firstPlaces = new int[linked.length];
        for (int product = 0; product < indexed; product++) {
            for (int place = complements.degree(product) - 1; place >= 0; place--) {
                int other = complements.neighbour(product, place);
                if (other < indexed) {
                    linked[word(product, other)] |= 1L << other;
                    firstPlaces[word(product, other)] = place;
                }
            }
        }
    }

    public static LinkWeights none(int products) {
        return new LinkWeights(SignedNetwork.builder(products).build());
    }

    public SignedNetwork network() {
        return network;
    }

    public Layer complements() {
        return complements;
    }

    public Layer substitutes() {
        return network.negative();
    }

    /** Returns the signed weight, which is 0 where there is no link. */
    public double weight(int product, int other) {
        return preference(product, other) - search(substitutes(), product, other);
    }

    /** Returns the weight of the positive link, or 0. */
    public double preference(int product, int other) {
        if (Math.max(product, other) >= indexed) {
            return search(complements, product, other);
        }
        int word = word(product, other);
        long bit = 1L << other;
        return (linked[word] & bit) == 0
                ? 0
                : complements.weight(product, firstPlaces[word] + Long.bitCount(linked[word] & (bit - 1)));
    }

    public LinkWeights withoutSubstitutes() {
        return new LinkWeights(Subnetworks.withoutNegativeLinks(network));
    }

    private int word(int product, int other) {
        return product * wordsPerProduct + other / Long.SIZE;
    }

    /** Bisects the links of the product that sells less, which has fewer. */
    private static double search(Layer layer, int product, int other) {
        int rarer = Math.max(product, other);
        int wanted = Math.min(product, other);
        int low = 0;
        int high = layer.degree(rarer);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (layer.neighbour(rarer, middle) < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < layer.degree(rarer) && layer.neighbour(rarer, low) == wanted ? layer.weight(rarer, low) : 0;
    }
}
