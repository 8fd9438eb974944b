package sapwalk.cluster.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Unit;

/**
 * Consecutive units, for one executor to do in one go.
 *
 * @param first the place of the first in its wave
 */
record Task(int first, List<Unit> units) implements Serializable {
    private static final int PIECE_BYTES = 1 << 20;

    /** Does each unit only as its pieces are asked for, so that Spark can put the earlier ones on disk. */
    Iterator<Piece> pieces(Order order) {
        return new Iterator<>() {
            private final Deque<Tally.Rows> rows = new ArrayDeque<>();
            private @Nullable Outcome outcome;
            private @Nullable InputStream text;
            private int done;
            private int part;

            @Override
            public boolean hasNext() {
                return done < units.size();
            }

            @Override
            public Piece next() {
                if (outcome == null) {
                    outcome = order.run(units.get(done));
                    outcome.tallies().forEach(tally -> rows.addAll(tally.rows()));
                    part = 0;
                }
                if (!rows.isEmpty()) {
                    return nextRows();
                }
                Piece sums = Piece.ofSums(first + done++, outcome);
                outcome = null;
                return sums;
            }

            private Piece nextRows() {
                Tally.Rows table = rows.element();
                try {
                    text = text == null ? table.text().drain() : text;
                    byte[] bytes = text.readNBytes(PIECE_BYTES);
                    if (bytes.length < PIECE_BYTES) {
                        text.close();
                        text = null;
                        rows.remove();
                    }
                    return Piece.ofRows(first + done, part++, table, bytes);
                } catch (IOException failure) {
                    throw new UncheckedIOException("cannot read the rows of " + table.table(), failure);
                }
            }
        };
    }
}
