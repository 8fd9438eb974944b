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
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RunRange;

/**
 * Consecutive ranges, for one executor to do in one go.
 *
 * @param first the place of the first in its wave
 */
record Task(int first, List<RunRange> ranges) implements Serializable {
    private static final int CHUNK_BYTES = 1 << 20;

    /** Does each range only as its chunks are asked for, so that Spark can put the earlier ones on disk. */
    Iterator<Chunk> chunks(ShippedExperiment shipped) {
        return new Iterator<>() {
            private final Deque<RowBuffer> rows = new ArrayDeque<>();
            private @Nullable RangeResult result;
            private @Nullable InputStream text;
            private int done;
            private int part;

            @Override
            public boolean hasNext() {
                return done < ranges.size();
            }

            @Override
            public Chunk next() {
                if (result == null) {
                    result = shipped.run(ranges.get(done));
                    rows.addAll(result.rows());
                    part = 0;
                }
                if (!rows.isEmpty()) {
                    return nextRows();
                }
                Chunk sums = Chunk.ofSums(first + done++, result);
                result = null;
                return sums;
            }

            private Chunk nextRows() {
                RowBuffer table = rows.element();
                try {
                    text = text == null ? table.drain() : text;
                    byte[] bytes = text.readNBytes(CHUNK_BYTES);
                    if (bytes.length < CHUNK_BYTES) {
                        text.close();
                        text = null;
                        rows.remove();
                    }
                    return Chunk.ofRows(first + done, part++, table, bytes);
                } catch (IOException failure) {
                    throw new UncheckedIOException("cannot read the rows of " + table.table(), failure);
                }
            }
        };
    }
}
