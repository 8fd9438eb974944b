package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.KeptSums;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.PointTotal;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;

/** The point whose runs are being added up: its total so far, and what it has written to the store. */
final class OpenPoint {
    private final Experiment experiment;
    private final int index;
    private final long mostKept;
    private @Nullable PointTotal total;
    private List<Measure> measures = List.of();

    /** How many of the first networks have a record of their own in the kept sums. */
    private int networksKept;

    /** The length that each table had before the point's first row. */
    private Map<String, Long> lengthsBefore = new TreeMap<>();

    /** Networks get records of their own until the kept sums have {@code mostKept} bytes. */
    OpenPoint(Experiment experiment, int index, long mostKept) {
        this.experiment = experiment;
        this.index = index;
        this.mostKept = mostKept;
    }

    Experiment experiment() {
        return experiment;
    }

    int index() {
        return index;
    }

    /** The measures are made only now, since an extension may fail in that. */
    PointTotal total() {
        if (total == null) {
            SumRegistry registry = new SumRegistry(experiment.point(index));
            measures = experiment.measures(index, registry);
            total = new PointTotal(registry);
        }
        return total;
    }

    long runs() {
        return total == null ? 0 : total.runs();
    }

    /** Returns the network that the next run is on, or else the last. */
    int network() {
        return (int) (Math.min(runs(), experiment.runs(index) - 1) / experiment.runsPerNetwork(index));
    }

    /** Adds the next runs; see {@link PointTotal#add}. */
    void add(PartialSums sums, List<FinishedNetwork> networks, ResultStore store) {
        int network = total().networks();
        for (FinishedNetwork finished : total().add(sums, networks)) {
            Draft kept = store.sums(experiment.parameters()).orElse(null);
            boolean isOnlyNetwork = experiment.point(index).networks() == 1;
            if (kept != null
                    && network == networksKept
                    && (isOnlyNetwork || kept.mark().length() < mostKept)) {
                keep(kept, network, finished.layout(), finished.packedSums());
                networksKept++;
            }
            network++;
        }
    }

    void addRows(List<RowBuffer> rows, ResultStore store) {
        if (!rows.isEmpty()) {
            PointTables tables = tables(store);
            rows.forEach(tables::append);
        }
    }

    /** Writes the rows of the point, which must be whole. */
    void finish(ResultStore store) {
        if (networksKept < experiment.point(index).networks()) {
            store.sums(experiment.parameters())
                    .ifPresent(kept -> keep(kept, KeptSums.ALL_NETWORKS, total().layout(), total().packNetworks()));
        }
        // If a measure fails, the tables must not be closed, which would write half a summary.
        PointTables tables = tables(store);
        experiment.finish(index, measures, tables);
        tables.close();
    }

    /** Takes the rows that it has written out of the tables again. */
    void removeRows(ResultStore store) {
        lengthsBefore.forEach(store::shorten);
    }

    PointTables tables(ResultStore store) {
        List<String> sweptKeys =
                experiment.parameters().sweptKeys().stream().map(Key::name).toList();
        return store.tables(sweptKeys, experiment.sweptValues(index)).notingLengthsIn(lengthsBefore);
    }

    private void keep(Draft kept, int network, long layout, byte[] packed) {
        Parameters point = experiment.point(index);
        try {
            KeptSums.writeRecord(
                    kept, new KeptSums.Label(index, network, point.networks(), point.runs(), layout), packed);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + kept.file(), failure);
        }
    }

    /** Writes the point's part of saved progress, and in it how many points have failed before this one. */
    void write(DataOutput out, int pointsFailed) throws IOException {
        out.writeLong(runs());
        if (runs() > 0) {
            total().write(out);
        }
        experiment.save(out);
        out.writeInt(networksKept);
        out.writeInt(pointsFailed);
        Binary.writeMap(out, lengthsBefore, (length, to) -> to.writeLong(length));
    }

    /** Restores what was written, and returns how many points had failed. */
    int read(DataInput in, int version) throws IOException {
        if (in.readLong() > 0 || version < 4) {
            total().read(in, version);
        }
        experiment.restore(in);
        if (version < 3) {
            return 0;
        }
        networksKept = in.readInt();
        int pointsFailed = in.readInt();
        lengthsBefore = Binary.readMap(in, DataInput::readLong);
        return pointsFailed;
    }
}
