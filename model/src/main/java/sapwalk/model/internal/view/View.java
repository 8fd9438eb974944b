package sapwalk.model.internal.view;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import sapwalk.internal.Binary;
import sapwalk.network.SignedNetwork;

/** The nodes not yet struck for a user. */
public sealed interface View permits ReusableView, CompactView {
    /** Returns a view from which nothing is struck yet. */
    static View whole(SignedNetwork network) {
        return new CompactView(network);
    }

    /** Returns a source of views for the users of a crowd: bits while they fit in memory, and then compact ones. */
    static IntFunction<View> bySeat(SignedNetwork network, int users) {
        long affordable = PrivateBits.affordable(network.nodes(), users);
        if (affordable == 0) {
            return seat -> new CompactView(network);
        }
        RowMasks substitutes = new RowMasks(network.negative(), network.nodes());
        return seat -> seat < affordable ? new PrivateBits(network, substitutes) : new CompactView(network);
    }

    /** Brings the whole network back. */
    void restore();

    boolean contains(int node);

    /** Prepares for {@link #containsReadied}, until the next strike. */
    default void ready() {}

    /** A quicker {@link #contains}. */
    default boolean containsReadied(int node) {
        return contains(node);
    }

    /** Returns {@link #containsReadied} as 1 or 0. Most views do so without a branch. */
    default int countReadied(int node) {
        return containsReadied(node) ? 1 : 0;
    }

    /** Returns {@link #countReadied} if {@code gone} is 0, and 0 if it is 1. */
    default int countReadiedUnless(int node, int gone) {
        return countReadied(node) & ~gone;
    }

    /** Reads what asking about the node would, if that is cheap, to have it in the cache. The result means nothing. */
    default int fetch(int node) {
        return node;
    }

    /** Notes a purchase. It was asked about first, so all earlier strikes have been marked. */
    default void beginStep() {}

    void strike(int node);

    /** Strikes the node if {@code yes} is 1 and not if it is 0. Most views do so without a branch. */
    default void strikeIf(int node, int yes) {
        if (yes == 1) {
            strike(node);
        }
    }

    void strikeSubstitutesOf(int node);

    /** Returns struck nodes. With the substitutes of {@link #prunedAround()} they are all that is struck. */
    int[] struckSingly();

    int[] prunedAround();

    default void write(DataOutput out) throws IOException {
        Binary.writeInts(out, struckSingly());
        Binary.writeInts(out, prunedAround());
    }

    default void read(DataInput in) throws IOException {
        Arrays.stream(Binary.readInts(in)).forEach(this::strike);
        Arrays.stream(Binary.readInts(in)).forEach(this::strikeSubstitutesOf);
    }
}
