package sapwalk.cluster.internal;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.PointFailure;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RunRange;

/**
 * A part of a result that is small enough to hold: some rows of a table or, last of all, the sums.
 *
 * @param range the range's place in its wave
 * @param part the place among the range's pieces
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares pieces.
record Piece(int range, int part, String table, String columns, byte[] bytes, RangeResult.Pace pace)
        implements Serializable {
    private static final int SUMS = Integer.MAX_VALUE;

    /** What the driver learns of a piece before it fetches any. */
    record Receipt(int range, boolean isSums, long order, int bytes, RangeResult.Pace pace) implements Serializable {}

    static Piece ofSums(int range, RangeResult result) {
        return new Piece(range, SUMS, "", "", result.toBytes(), result.pace());
    }

    static Piece ofRows(int range, int part, PartialSums.Rows rows, byte[] text) {
        return new Piece(range, part, rows.table(), rows.columns(), text, RangeResult.Pace.NONE);
    }

    /** Adds up the sums of consecutive ranges on one network. The result stands where the last of them stood. */
    static Piece merge(Iterable<Piece> sums) {
        PartialSums total = new PartialSums();
        Optional<PointFailure> failure = Optional.empty();
        List<Piece> inOrder = StreamSupport.stream(sums.spliterator(), false)
                .sorted(Comparator.comparingInt(Piece::range))
                .toList();
        RunRange any = new RunRange(0, 0, 0);
        for (Piece piece : inOrder) {
            RangeResult result = RangeResult.fromBytes(any, piece.bytes);
            result.partials().forEach(total::add);
            failure = failure.or(result::failure);
        }
        List<PartialSums> partials = failure.isPresent() ? List.of() : List.of(total);
        return ofSums(
                inOrder.get(inOrder.size() - 1).range, new RangeResult(any, partials, failure, RangeResult.Pace.NONE));
    }

    boolean isSums() {
        return part == SUMS;
    }

    long order() {
        return ((long) range << Integer.SIZE) + part;
    }

    Receipt receipt() {
        return new Receipt(range, isSums(), order(), bytes.length, pace);
    }
}
