package sapwalk.report.internal.walks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.results.Row;

/** Keeps a bounded number of evenly spaced rows, the first among them, of however many come. */
public final class SpacedRows implements Consumer<Row> {
    private final int most;
    private final Predicate<Row> wanted;
    private List<Row> kept = new ArrayList<>();
    private long stride = 1;
    private long seen;

    /** Keeps at most {@code most} of the wanted rows; {@code most} must be even. */
    public SpacedRows(int most, Predicate<Row> wanted) {
        this.most = most;
        this.wanted = wanted;
    }

    @Override
    public void accept(Row row) {
        if (wanted.test(row) && seen++ % stride == 0) {
            if (kept.size() == most) {
                kept = IntStream.range(0, most / 2)
                        .mapToObj(i -> kept.get(2 * i))
                        .collect(Collectors.toCollection(ArrayList::new));
                stride *= 2;
            }
            kept.add(row);
        }
    }

    public List<Row> rows() {
        return kept;
    }
}
