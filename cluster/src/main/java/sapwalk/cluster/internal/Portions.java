package sapwalk.cluster.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.spark.Partitioner;

/** Cuts a wave's pieces, in their order, into portions that the driver can hold one at a time. */
final class Portions extends Partitioner {
    private static final long serialVersionUID = 1;
    private static final int MOST_BYTES = 8 << 20;

    /** The order of the first piece of each portion but the first. */
    private final long[] starts;

    /** Takes the receipts in order. Merged sums are reckoned to be as large as all that went into them. */
    Portions(List<Piece.Receipt> receipts, Predicate<Piece.Receipt> isMergedAway) {
        LongStream.Builder found = LongStream.builder();
        long inPortion = 0;
        long carried = 0;
        for (Piece.Receipt piece : receipts) {
            if (isMergedAway.test(piece)) {
                carried += piece.bytes();
                continue;
            }
            long bytes = piece.bytes() + (piece.isSums() ? carried : 0);
            carried = piece.isSums() ? 0 : carried;
            if (inPortion > 0 && inPortion + bytes > MOST_BYTES) {
                found.add(piece.order());
                inPortion = 0;
            }
            inPortion += bytes;
        }
        starts = found.build().toArray();
    }

    @Override
    public int numPartitions() {
        return starts.length + 1;
    }

    @Override
    public int getPartition(Object order) {
        return Math.abs(Arrays.binarySearch(starts, (Long) order) + 1);
    }
}
