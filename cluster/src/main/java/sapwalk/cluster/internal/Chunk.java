package sapwalk.cluster.internal;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.work.PointFailure;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RunRange;

/**
 * A part of a result that is small enough to hold: some rows of a table or, last of all, the sums.
 *
 * @param range the range's place in its wave
 * @param part the place among the range's chunks
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares chunks.
record Chunk(int range, int part, String table, String columns, byte[] bytes, RangeResult.Pace pace)
        implements Serializable {
    private static final int SUMS = Integer.MAX_VALUE;

    /** What the driver learns of a chunk before it fetches any. */
    record Header(int range, boolean isSums, long order, int bytes, RangeResult.Pace pace) implements Serializable {}

    static Chunk ofSums(int range, RangeResult result) {
        return new Chunk(range, SUMS, "", "", result.toBytes(), result.pace());
    }

    static Chunk ofRows(int range, int part, RowBuffer rows, byte[] text) {
        return new Chunk(range, part, rows.table(), rows.columns(), text, RangeResult.Pace.NONE);
    }

    /** Adds up the sums of consecutive ranges on one network. The result stands where the last of them stood. */
    static Chunk merge(Iterable<Chunk> sums) {
        PartialSums total = new PartialSums();
        Optional<PointFailure> failure = Optional.empty();
        List<Chunk> inOrder = StreamSupport.stream(sums.spliterator(), false)
                .sorted(Comparator.comparingInt(Chunk::range))
                .toList();
        RunRange any = new RunRange(0, 0, 0);
        for (Chunk chunk : inOrder) {
            RangeResult result = RangeResult.fromBytes(any, chunk.bytes, List.of());
            total.add(result.sums());
            failure = failure.or(result::failure);
        }
        RangeResult merged = new RangeResult(any, total, List.of(), List.of(), failure, RangeResult.Pace.NONE);
        return ofSums(inOrder.get(inOrder.size() - 1).range, merged);
    }

    boolean isSums() {
        return part == SUMS;
    }

    long order() {
        return ((long) range << Integer.SIZE) + part;
    }

    Header header() {
        return new Header(range, isSums(), order(), bytes.length, pace);
    }
}
