package sapwalk.runs.internal.sums;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import sapwalk.internal.Binary;
import sapwalk.internal.OrderFree;
import sapwalk.measures.Ledger;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Draft;
import sapwalk.runs.internal.sums.Ratio.Cell;

/**
 * All that the measures of one point keep, by name. A worker's books fill with some runs and are then {@linkplain #take
 * taken}. The collector's add these up network by network, and end with the sums of all.
 */
public final class SumRegistry implements Ledger {
    static final String RUNS = "runs";
    static final String PURCHASES = "purchases";

    private final Parameters point;
    private final PartialSums current = new PartialSums();
    private final Set<String> ofOneNetwork = new HashSet<>();
    private final Map<String, NetworkRatios> overNetworks = new TreeMap<>();
    private final List<RunSeries> series = new ArrayList<>();
    private final List<RealMeans> realMeans = new ArrayList<>();
    private final Sums runs;
    private final RunSeries purchases;
    private final List<RowStream> streams = new ArrayList<>();
    private Function<String, Path> placeOfRows = RowBuffer::temporaryFile;
    private PartialSums earlier = new PartialSums();
    private int networks;

    public SumRegistry(Parameters point) {
        this.point = point;
        runs = sums(RUNS);
        purchases = ratios(PURCHASES);
    }

    @Override
    public Parameters parameters() {
        return point;
    }

    /** Returns sums that mean the same on every network. */
    public Sums sums(String name) {
        if (current.sums.containsKey(name)) {
            throw new IllegalArgumentException("two measures keep sums called '" + name + "'. Rename one.");
        }
        return current.sums(name);
    }

    /** Returns sums that start again with each network, such as those by node. */
    public Sums ofOneNetwork(String name) {
        ofOneNetwork.add(name);
        return sums(name);
    }

    /** Returns a list to add records to. It starts again with each network, and runs come in no fixed order. */
    public IntArrayList notes(String name) {
        return current.notes(name);
    }

    /** Returns a place for rows that are too many to keep, which go to their table as soon as they are collected. */
    public RowStream stream(String table, String columns) {
        streams.add(new RowStream(table, columns, this::placeOfRows));
        return streams.get(streams.size() - 1);
    }

    /** Names the file for a table's rows of the runs to come, should they be many. */
    public void bufferRowsIn(Function<String, Path> fileByTable) {
        placeOfRows = fileByTable;
    }

    private Path placeOfRows(String table) {
        return placeOfRows.apply(table);
    }

    public NetworkRatios overNetworks(String name) {
        return overNetworks.computeIfAbsent(name, unknown -> new NetworkRatios());
    }

    @Override
    public RunSeries means(String name) {
        series.add(new RunSeries(this, name, true));
        return series.get(series.size() - 1);
    }

    @Override
    public RunSeries ratios(String name) {
        series.add(new RunSeries(this, name, false));
        return series.get(series.size() - 1);
    }

    public RealMeans realMeans(String name) {
        realMeans.add(new RealMeans(this, name));
        return realMeans.get(realMeans.size() - 1);
    }

    public Cell runs() {
        return new Cell(runs, 0);
    }

    /** Returns the purchases per user, at index 0. Most measures need one or the other. */
    public RunSeries purchases() {
        return purchases;
    }

    public double users() {
        return purchases.overRuns(0).y();
    }

    /** Returns how many independent units are behind the errors. */
    public long units() {
        return Ratio.units(point);
    }

    public boolean hasSeveralNetworks() {
        return point.networks() > 1;
    }

    /** Returns the observer that counts users and closes each run. It must come after the measures. */
    public Observer runCounter() {
        return new RunCounter();
    }

    /** Moves out what has been recorded. */
    public PartialSums take() {
        PartialSums taken = current.take();
        streams.forEach(stream -> taken.rows.add(stream.take()));
        return taken;
    }

    /** Adds more runs on the network under way. */
    public void add(PartialSums partial) {
        current.add(partial);
    }

    /** Call this after the measures have looked at the finished network. */
    public void finishNetwork() {
        if (hasSeveralNetworks()) {
            series.forEach(RunSeries::finishNetwork);
            realMeans.forEach(RealMeans::finishNetwork);
            PartialSums finished = take();
            finished.sums.keySet().removeAll(ofOneNetwork);
            finished.notes.clear();
            earlier.add(finished);
        }
        countNetworks(networks + 1);
    }

    private void countNetworks(int finished) {
        networks = finished;
        if (networks == point.networks()) {
            current.add(earlier);
        }
    }

    int networksFinished() {
        return networks;
    }

    /** Returns a checksum of the names of the sums. Packed sums go without names, and fit only books with the same. */
    public long layout() {
        return Binary.checksum(List.of(current.sums.keySet(), current.notes.keySet(), overNetworks.keySet())
                .toString()
                .getBytes(UTF_8));
    }

    /** Returns the runs so far on the network under way. */
    public byte[] packNetwork() {
        Varints out = new Varints();
        current.pack(out);
        return out.toBytes();
    }

    public void unpackNetwork(byte[] packed) {
        current.unpack(new Varints(packed));
    }

    /** Returns all of several networks, once they are finished. */
    public byte[] packNetworks() {
        return Binary.toBytes(out -> {
            out.writeInt(networks);
            earlier.write(out);
            Binary.writeMap(out, overNetworks, NetworkRatios::write);
        });
    }

    /** Begins empty books with the first of their networks. */
    public void unpackNetworks(byte[] packed) throws IOException {
        DataInput in = Binary.from(packed);
        int finished = in.readInt();
        earlier = PartialSums.read(in);
        Binary.readMap(in, NetworkRatios::read)
                .forEach((name, kept) -> overNetworks(name).set(kept));
        countNetworks(finished);
    }

    /** Writes a worker's books in the middle of a run. */
    public void writeRunUnderWay(DataOutput out) throws IOException {
        for (RowStream stream : streams) {
            stream.save().write(out);
        }
        Varints packed = new Varints();
        current.pack(packed);
        series.forEach(some -> some.packRunUnderWay(packed));
        Binary.writeBytes(out, packed.toBytes());
    }

    /** Takes that up in empty books, unless its rows are gone. */
    public boolean readRunUnderWay(DataInput in) throws IOException {
        for (RowStream stream : streams) {
            if (!stream.takeUp(Draft.Mark.read(in))) {
                return false;
            }
        }
        Varints packed = new Varints(Binary.readBytes(in));
        current.unpack(packed);
        series.forEach(some -> some.unpackRunUnderWay(packed));
        return true;
    }

    public SavedTotal save() {
        return new SavedTotal(networks, current, earlier, overNetworks);
    }

    /** Takes up saved books. Whatever they lack is marked, so that the numbers that need it stay empty. */
    public void restore(SavedTotal saved) {
        networks = saved.networks();
        earlier = saved.earlier();
        earlier.sums.keySet().removeAll(ofOneNetwork);
        boolean begun = saved.current().runs() > 0;
        current.sums.forEach((name, sums) -> {
            if (begun && !saved.current().sums.containsKey(name)) {
                sums.markPartial();
            }
            if (networks > 0 && !earlier.sums.containsKey(name) && !ofOneNetwork.contains(name)) {
                earlier.sums(name).markPartial();
            }
        });
        current.add(saved.current());
        overNetworks.forEach((name, ratios) -> {
            NetworkRatios kept = saved.overNetworks().get(name);
            if (kept != null) {
                ratios.set(kept);
            } else if (networks > 0) {
                ratios.markPartial();
            }
        });
    }

    private final class RunCounter implements Observer, OrderFree {
        @Override
        public void left(User user, Departure reason) {
            purchases.add(0, user.purchases(), 1);
        }

        @Override
        public void runFinished(SapModel model) {
            runs.add(0, 1);
            for (int i = 0; i < series.size(); i++) {
                series.get(i).finishRun();
            }
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
