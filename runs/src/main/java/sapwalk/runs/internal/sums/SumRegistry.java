package sapwalk.runs.internal.sums;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import sapwalk.internal.Binary;
import sapwalk.measures.Ledger;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.Ratio.Cell;

/**
 * Where the measures of a point declare their sums, by name. Measures that watch a model add to the sums, and
 * {@link WorkerSums} takes them out. Measures that write the tables read the sums, which a {@link PointTotal} puts in.
 */
public final class SumRegistry implements Ledger {
    static final String RUNS = "runs";
    static final String PURCHASES = "purchases";

    final PartialSums current = new PartialSums();
    final Set<String> ofOneNetwork = new HashSet<>();
    final Set<String> networkFacts = new HashSet<>();
    final Map<String, NetworkRatios> overNetworks = new TreeMap<>();
    final List<RunSeries> series = new ArrayList<>();
    final List<RowStream> streams = new ArrayList<>();

    private final Parameters point;
    private final boolean severalNetworks;
    private final List<Consumer<FinishedNetwork>> finishers = new ArrayList<>();
    private final Sums runs;
    private final RunSeries purchases;
    private long layout;
    private int namesInLayout;

    public SumRegistry(Parameters point) {
        this.point = point;
        severalNetworks = point.networks() > 1;
        runs = sums(RUNS);
        purchases = ratios(PURCHASES);
    }

    @Override
    public Parameters parameters() {
        return point;
    }

    /** Declares sums that mean the same on every network. */
    public Sums sums(String name) {
        Sums sums = new Sums();
        if (current.sums.putIfAbsent(name, sums) != null) {
            throw new IllegalArgumentException("two measures keep sums called '" + name + "'. Rename one.");
        }
        return sums;
    }

    /** Declares sums that start again with each network, such as those by node. */
    public Sums ofOneNetwork(String name) {
        ofOneNetwork.add(name);
        return sums(name);
    }

    /** Declares sums that describe a network and not its runs. They are filled in with the network's last run. */
    public Sums networkFacts(String name) {
        networkFacts.add(name);
        return ofOneNetwork(name);
    }

    /** Declares a list to add records to. It starts again with each network, and runs come in no fixed order. */
    public IntArrayList notes(String name) {
        return current.notes(name);
    }

    /** Declares rows that are too many to keep, and so go to their table as the runs come in. */
    public RowStream stream(String table, String columns) {
        streams.add(new RowStream(table, columns));
        return streams.get(streams.size() - 1);
    }

    /** Declares estimates whose units are networks. Give them values in {@link #whenNetworkFinishes}. */
    public NetworkRatios overNetworks(String name) {
        return overNetworks.computeIfAbsent(name, NetworkRatios::new);
    }

    /** Has the action called whenever the sums hold all the runs of one network. */
    public void whenNetworkFinishes(Consumer<FinishedNetwork> action) {
        finishers.add(action);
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
        return new RealMeans(this, name);
    }

    public Cell runs() {
        return new Cell(runs, 0);
    }

    /** Returns the purchases per user, at index 0. */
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
        return severalNetworks;
    }

    /** Returns a checksum of the names. Packed sums go without names, and fit only a registry with the same layout. */
    public long layout() {
        // Names are only ever added.
        int names = current.sums.size() + current.notes.size() + overNetworks.size();
        if (names != namesInLayout) {
            namesInLayout = names;
            String text = List.of(current.sums.keySet(), current.notes.keySet(), overNetworks.keySet())
                    .toString();
            layout = Binary.checksum(text.getBytes(UTF_8));
        }
        return layout;
    }

    /**
     * Lets the measures look at a network whose runs are all here. Where there are several networks, this then moves
     * the sums that they share to {@code shared}, and clears the others.
     */
    FinishedNetwork finishNetwork(PartialSums shared) {
        Varints packed = new Varints();
        current.pack(packed);
        FinishedNetwork finished = new FinishedNetwork(layout(), packed.toBytes());
        for (Consumer<FinishedNetwork> finisher : finishers) {
            finisher.accept(finished);
        }
        if (severalNetworks) {
            for (Map.Entry<String, Sums> sums : current.sums.entrySet()) {
                if (!ofOneNetwork.contains(sums.getKey())) {
                    shared.sums(sums.getKey()).add(sums.getValue());
                }
                sums.getValue().reset();
            }
            current.notes.values().forEach(IntArrayList::clear);
        }
        return finished;
    }
}
