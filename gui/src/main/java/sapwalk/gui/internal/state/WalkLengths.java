package sapwalk.gui.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import sapwalk.internal.Binary;

/**
 * The lengths H of the walks in one model's runs. A run that is replayed counts once. A run that is cut short is
 * dropped at the next start, since it would add only its shortest walks. A user who buys nothing is kept as length -1.
 */
public final class WalkLengths {
    private final IntArrayList lengths = new IntArrayList();
    private final LongOpenHashSet completeRuns = new LongOpenHashSet();
    private int inCompleteRuns;
    private boolean counting;

    public double[] values() {
        return lengths.intStream()
                .filter(length -> length >= 0)
                .asDoubleStream()
                .toArray();
    }

    /** Returns each user's number of purchases. */
    public double[] basketSizes() {
        return lengths.intStream().mapToDouble(length -> length + 1).toArray();
    }

    void beginRun(long run) {
        lengths.size(inCompleteRuns);
        counting = !completeRuns.contains(run);
    }

    void add(int length) {
        if (counting) {
            lengths.add(length);
        }
    }

    void completeRun(long run) {
        if (counting) {
            completeRuns.add(run);
            inCompleteRuns = lengths.size();
        }
    }

    void write(DataOutput out) throws IOException {
        Binary.writeInts(out, lengths.toIntArray());
        Binary.writeLongs(out, completeRuns.toLongArray());
        out.writeInt(inCompleteRuns);
        out.writeBoolean(counting);
    }

    void read(DataInput in) throws IOException {
        lengths.addElements(0, Binary.readInts(in));
        Arrays.stream(Binary.readLongs(in)).forEach(completeRuns::add);
        inCompleteRuns = in.readInt();
        counting = in.readBoolean();
    }
}
