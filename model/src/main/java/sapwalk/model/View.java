package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import sapwalk.internal.Binary;

/** The nodes not yet struck for a user. */
sealed interface View permits StampedView, CompactView {
    boolean contains(int node);

    /** Prepares for questions about a node's complements, which its own substitutes cannot affect. */
    default void readyComplementsOf(int node) {}

    /** A quicker {@link #contains} for the complements just readied. */
    default boolean containsReadied(int complement) {
        return contains(complement);
    }

    void strike(int node);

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
