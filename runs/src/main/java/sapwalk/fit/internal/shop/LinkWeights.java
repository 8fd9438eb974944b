package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** A network whose weights can be looked up by pair. */
public final class LinkWeights {
    /** Products are numbered from the best seller on, so most look-ups are among the first. Those have a full table. */
    private static final int MOST_IN_TABLE = 400;

    private final SignedNetwork network;
    private final double[][] table;
    private final Long2DoubleMap weights;

    /** A bit for each link, by its hash. It fits in the cache, and answers for most pairs that have no link. */
    private final long[] maybeLinked;

    public LinkWeights(SignedNetwork network) {
        this.network = network;
        int inTable = Math.min(MOST_IN_TABLE, network.nodes());
        table = new double[inTable][inTable];
        weights =
                new Long2DoubleOpenHashMap(complements().links() + substitutes().links(), 0.5f);
        maybeLinked = new long
                [HashCommon.nextPowerOfTwo(
                        1 + complements().links() / 4 + substitutes().links() / 4)];
        network.forEachLink((source, target, weight) -> {
            if (Math.max(source, target) < inTable) {
                table[source][target] = weight;
                table[target][source] = weight;
            } else {
                long key = key(source, target);
                weights.put(key, weight);
                maybeLinked[word(key)] |= bit(key);
            }
        });
    }

    public static LinkWeights none(int products) {
        return new LinkWeights(SignedNetwork.builder(products).build());
    }

    public SignedNetwork network() {
        return network;
    }

    public Layer complements() {
        return network.positive();
    }

    public Layer substitutes() {
        return network.negative();
    }

    /** Returns the signed weight, which is 0 where there is no link. */
    public double weight(int product, int other) {
        if (Math.max(product, other) < table.length) {
            return table[product][other];
        }
        long key = key(product, other);
        return (maybeLinked[word(key)] & bit(key)) == 0 ? 0 : weights.get(key);
    }

    /** Returns the weight of the positive link, or 0. */
    public double preference(int product, int other) {
        return Math.max(0, weight(product, other));
    }

    public LinkWeights withoutSubstitutes() {
        var kept = network.withSameNodes();
        network.forEachLink((source, target, weight) -> {
            if (weight > 0) {
                kept.link(source, target, weight);
            }
        });
        return new LinkWeights(kept.build());
    }

    private int word(long key) {
        return (int) HashCommon.mix(key) & (maybeLinked.length - 1);
    }

    private static long bit(long key) {
        return 1L << (HashCommon.mix(key) >>> (Long.SIZE - 6));
    }

    private static long key(int product, int other) {
        return (long) Math.min(product, other) << Integer.SIZE | Math.max(product, other);
    }
}
