package sapwalk.cluster.internal;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Failure;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Unit;

/**
 * A part of an outcome that is small enough to hold: some rows of a table or, last of all, the sums.
 *
 * @param unit the unit's place in its wave
 * @param part the place among the unit's pieces
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares pieces.
record Piece(int unit, int part, String table, String columns, byte[] bytes, Outcome.Pace pace)
        implements Serializable {
    private static final int SUMS = Integer.MAX_VALUE;

    /** What the driver learns of a piece before it fetches any. */
    record Receipt(int unit, boolean isSums, long order, int bytes, Outcome.Pace pace) implements Serializable {}

    static Piece ofSums(int unit, Outcome outcome) {
        return new Piece(unit, SUMS, "", "", outcome.toBytes(), outcome.pace());
    }

    static Piece ofRows(int unit, int part, Tally.Rows rows, byte[] text) {
        return new Piece(unit, part, rows.table(), rows.columns(), text, Outcome.Pace.NONE);
    }

    /** Adds up the sums of consecutive units on one network. The result stands where the last of them stood. */
    static Piece merge(Iterable<Piece> sums) {
        Tally total = new Tally();
        Optional<Failure> failure = Optional.empty();
        List<Piece> inOrder = StreamSupport.stream(sums.spliterator(), false)
                .sorted(Comparator.comparingInt(Piece::unit))
                .toList();
        Unit any = new Unit(0, 0, 0);
        for (Piece piece : inOrder) {
            Outcome outcome = Outcome.fromBytes(any, piece.bytes);
            outcome.tallies().forEach(total::add);
            failure = failure.or(outcome::failure);
        }
        List<Tally> tallies = failure.isPresent() ? List.of() : List.of(total);
        return ofSums(inOrder.get(inOrder.size() - 1).unit, new Outcome(any, tallies, failure, Outcome.Pace.NONE));
    }

    boolean isSums() {
        return part == SUMS;
    }

    long order() {
        return ((long) unit << Integer.SIZE) + part;
    }

    Receipt receipt() {
        return new Receipt(unit, isSums(), order(), bytes.length, pace);
    }
}
