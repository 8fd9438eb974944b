package sapwalk.cluster.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.spark.Partitioner;

/** Cuts a wave's chunks, in their order, into portions that the driver can hold one at a time. */
final class ChunkPartitioner extends Partitioner {
    private static final long serialVersionUID = 1;
    private static final int MOST_BYTES = 8 << 20;

    /** The order of the first chunk of each portion but the first. */
    private final long[] starts;

    /** Takes the headers in order. Merged sums are reckoned to be as large as all that went into them. */
    ChunkPartitioner(List<Chunk.Header> headers, Predicate<Chunk.Header> isMergedAway) {
        LongStream.Builder found = LongStream.builder();
        long inPortion = 0;
        long carried = 0;
        for (Chunk.Header chunk : headers) {
            if (isMergedAway.test(chunk)) {
                carried += chunk.bytes();
                continue;
            }
            long bytes = chunk.bytes() + (chunk.isSums() ? carried : 0);
            carried = chunk.isSums() ? 0 : carried;
            if (inPortion > 0 && inPortion + bytes > MOST_BYTES) {
                found.add(chunk.order());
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
