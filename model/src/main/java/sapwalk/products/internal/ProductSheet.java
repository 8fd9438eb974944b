package sapwalk.products.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.MoreNodes;
import sapwalk.products.internal.io.ProductFile;
import sapwalk.products.internal.io.ProductTable;
import sapwalk.table.internal.text.Remarks;

/** A product table as scenarios use it: read once, and matched to each network by id. Thread-safe. */
public final class ProductSheet {
    /** Times the greatest popularity and browsing, the weights of a draw then still sum within a double. */
    static final double MOST_APPEAL = 1e30;

    private static final String APPEAL = "appeal";
    private static final String NO_APPEAL = "none";

    private final Path file;
    private final ProductTable table;
    private final Map<String, Integer> rowById = new HashMap<>();
    private final Map<String, double[]> appealByColumn = new ConcurrentHashMap<>();
    private final AtomicBoolean overlapReported = new AtomicBoolean();
    private final Remarks remarks = new Remarks();

    public ProductSheet(Path file) {
        this.file = file;
        table = ProductFile.read(file);
        table.ids().forEach(id -> rowById.put(id, rowById.size()));
        table.remarks().notes().forEach(this::note);
        table.remarks().warnings().forEach(this::warn);
        table.prices().ifPresent(prices -> warnOfGaps(prices, "no price, and add nothing to the revenue."));
        table.costs().ifPresent(costs -> warnOfGaps(costs, "no cost, so all of their revenue counts as profit."));
    }

    private void warnOfGaps(double[] column, String consequence) {
        long missing = Arrays.stream(column).filter(Double::isNaN).count();
        if (missing > 0) {
            warn(missing + " of its products have " + consequence);
        }
    }

    public boolean has(String id) {
        return rowById.containsKey(id);
    }

    /** Returns the network with the table's names as its labels, and with the products that it lacks. */
    public SignedNetwork join(SignedNetwork network) {
        List<String> newIds =
                table.ids().stream().filter(id -> network.find(id).isEmpty()).toList();
        checkOverlap(network, newIds);
        if (newIds.isEmpty() && table.names().isEmpty()) {
            return network;
        }
        List<String> ids = MoreNodes.extended(network, network::id, newIds);
        List<String> known = MoreNodes.extended(network, network::label, newIds);
        List<String> labels = IntStream.range(0, ids.size())
                .mapToObj(node -> name(ids.get(node)).orElse(known.get(node)))
                .toList();
        NetworkBuilder joined = labels.equals(ids) ? SignedNetwork.builder(ids) : SignedNetwork.builder(ids, labels);
        network.forEachLink(joined::link);
        return joined.build();
    }

    private Optional<String> name(String id) {
        return table.names()
                .flatMap(names -> Optional.ofNullable(rowById.get(id)).map(names::get))
                .filter(name -> !name.isEmpty());
    }

    private void checkOverlap(SignedNetwork network, List<String> newIds) {
        int matches = table.ids().size() - newIds.size();
        if (2 * matches < Math.min(table.ids().size(), network.nodes())) {
            throw new BadInputException(table.place(requireNonNull(rowById.get(newIds.get(0))))
                    + ": '" + newIds.get(0) + "' is not in the network, and only " + matches + " of the table's "
                    + table.ids().size() + " ids are. The network's ids look like '" + network.id(0)
                    + "'. Put those in a column called id.");
        }
        if (overlapReported.getAndSet(true)) {
            return;
        }
        if (!newIds.isEmpty() && !table.isOwn()) {
            note(newIds.size() + " of its products, such as '" + newIds.get(0)
                    + "', are not in the network, and are added without links.");
        }
        IntStream.range(0, network.nodes())
                .mapToObj(network::id)
                .filter(id -> !has(id))
                .findFirst()
                .ifPresent(
                        id -> warn("it lacks " + (network.nodes() - matches) + " of the network's products, such as '"
                                + id + "'. They have no price or category, and an appeal of 1."));
    }

    ProductTable table() {
        return table;
    }

    /** Returns each node's row, or -1. */
    int[] rows(SignedNetwork network) {
        return IntStream.range(0, network.nodes())
                .map(node -> rowById.getOrDefault(network.id(node), -1))
                .toArray();
    }

    /** Returns the appeal by row that a value of {@code walk.appeal} selects, if any. It must not be changed. */
    Optional<double[]> appeal(Optional<String> named) {
        String column = named.orElse(APPEAL);
        if (!table.has(column) && (named.isEmpty() || column.equals(NO_APPEAL))) {
            return Optional.empty();
        }
        return Optional.of(appealByColumn.computeIfAbsent(column, this::readAppeal));
    }

    private double[] readAppeal(String column) {
        double[] appeal = table.appeal(column);
        for (int row = 0; row < appeal.length; row++) {
            if (appeal[row] > MOST_APPEAL) {
                throw new BadInputException(table.place(row) + ": the appeal is above " + MOST_APPEAL
                        + ". Divide the column '" + column + "' by some number; only its proportions count.");
            }
        }
        return appeal;
    }

    /** Returns the notes and warnings about the table, as they were logged. */
    public synchronized Remarks remarks() {
        Remarks copy = new Remarks();
        copy.addAll(file.getFileName() + ": ", remarks);
        return copy;
    }

    private synchronized void note(String note) {
        remarks.note(note);
        LogManager.getLogger(ProductSheet.class).info("{}: {}", file.getFileName(), note);
    }

    private synchronized void warn(String warning) {
        remarks.warn(warning);
        LogManager.getLogger(ProductSheet.class).warn("{}: {}", file.getFileName(), warning);
    }
}
