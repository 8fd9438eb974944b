package sapwalk.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.network.internal.generate.NetworkChanges;
import sapwalk.network.io.LoadedNetwork;
import sapwalk.network.io.NetworkFiles;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;
import sapwalk.products.Products;
import sapwalk.products.internal.FitUncertainty;
import sapwalk.products.internal.NetworkEdits;
import sapwalk.products.internal.ProductColumns;
import sapwalk.products.internal.ProductColumnsBuilder;
import sapwalk.products.internal.ProductSheet;
import sapwalk.products.internal.ShopDraw;
import sapwalk.products.internal.io.ReplacementFile;
import sapwalk.products.internal.io.StockFile;
import sapwalk.table.internal.text.Remarks;
import sim.engine.MakesSimState;

/**
 * Valid parameters together with the files that they name, read once: the source of networks and models. Immutable
 * and thread-safe. What the readers have to say about the files is logged. {@code SimState.doLoop(scenario, args)}
 * runs it in MASON's own loop.
 */
public final class Scenario implements MakesSimState {
    /** What a table holds, and its reader's remarks with the file's path in front. */
    private record ReadTable<T>(T content, Remarks remarks) {}

    private final Parameters parameters;
    private final @Nullable LoadedNetwork file;
    private final @Nullable ProductSheet sheet;

    /** The file's network with the table's products. */
    private final @Nullable SignedNetwork joined;

    private final @Nullable ReadTable<Map<String, Integer>> stock;
    private final @Nullable ReadTable<ReplacementFile> replacements;

    /** Most commands draw no shop, so these files are read when one is first needed. */
    private final Map<Path, FitUncertainty> uncertainties;

    private Scenario(Parameters parameters, @Nullable Scenario earlier) {
        if (!parameters.sweptKeys().isEmpty()) {
            throw new BadInputException("these parameters sweep " + parameters.sweptKeys()
                    + ", and one setting is needed here. Choose a value, or add --set sweep=null.");
        }
        parameters.validate();
        this.parameters = parameters;
        Scenario sameFile = earlier != null && earlier.parameters.readsSameFileAs(parameters) ? earlier : null;
        Scenario sameSheet = sharing(sameFile, ProductKeys.FILE);
        Scenario sameStock = sharing(sameSheet, MarketKeys.STOCK_FILE);
        file = sameFile != null ? sameFile.file : readNetwork(parameters);
        sheet = sameSheet != null
                ? sameSheet.sheet
                : parameters.get(ProductKeys.FILE).map(ProductSheet::new).orElse(null);
        joined = sameSheet != null ? sameSheet.joined : file == null ? null : withProducts(file.network());
        stock = sameStock != null
                ? sameStock.stock
                : read(MarketKeys.STOCK_FILE, (path, remarks) -> StockFile.read(path, this::wasRead, remarks));
        Scenario sameRows = sharing(earlier, ProductKeys.REPLACEMENT_FILE);
        replacements =
                sameRows != null ? sameRows.replacements : read(ProductKeys.REPLACEMENT_FILE, ReplacementFile::read);
        uncertainties = earlier != null ? earlier.uncertainties : new ConcurrentHashMap<>();
        if (earlier == null) {
            warnOfUnusedStop();
        }
    }

    private @Nullable Scenario sharing(@Nullable Scenario other, Key<?> key) {
        return other != null && other.parameters.get(key).equals(parameters.get(key)) ? other : null;
    }

    /** Checks the parameters, which must have no sweep, and reads their files. */
    public static Scenario of(Parameters parameters) {
        return new Scenario(parameters, null);
    }

    /** Returns the scenario of other parameters, without reading again the files that this one has read. */
    public Scenario with(Parameters others) {
        return new Scenario(others, this);
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Returns the network file as it was read, before any change, with the reader's notes. */
    public Optional<LoadedNetwork> networkFile() {
        return Optional.ofNullable(file);
    }

    /** Returns short sentences on how the files were read. */
    public List<String> notes() {
        return List.copyOf(remarks("").notes());
    }

    /** Returns the reasons to doubt that the files were read as they were meant. */
    public List<String> warnings() {
        return List.copyOf(remarks("").warnings());
    }

    /**
     * Returns the notes and warnings, with a prefix before those about the network file. This is not API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a method.
    public Remarks remarks(String networkPrefix) {
        Remarks all = new Remarks();
        networkFile().ifPresent(read -> all.addAll(networkPrefix, new Remarks(read.notes(), read.warnings())));
        Stream.ofNullable(sheet).forEach(table -> all.addAll("", table.remarks()));
        Stream.of(stock, replacements).filter(Objects::nonNull).forEach(table -> all.addAll("", table.remarks));
        return all;
    }

    /** Makes the batch's network with this index, counting from 0, with the table's products and the edits. */
    public SignedNetwork network(int index) {
        SignedNetwork original = joined != null ? joined : withProducts(NetworkChanges.generate(parameters, index));
        SignedNetwork changed = NetworkChanges.apply(parameters, original, index);
        return NetworkEdits.apply(
                parameters.get(ProductKeys.EDITS),
                draw().map(draw -> draw.links(changed)).orElse(changed));
    }

    /** Returns what the product table and the edits say of the nodes of any network, which are matched by id. */
    public Products products(SignedNetwork network) {
        ProductColumnsBuilder columns = new ProductColumnsBuilder(parameters, network);
        if (sheet != null) {
            columns.take(sheet);
        }
        draw().ifPresent(columns::take);
        Map<String, Integer> stockById = stock == null ? Map.of() : stock.content;
        stockById.forEach((id, units) -> {
            // A product that the files have but largestComponent or sample removed is no mistake.
            if (network.find(id).isPresent() || !wasRead(id)) {
                columns.setStock(NodeLookup.require(network, id, MarketKeys.STOCK_FILE.name()), units);
            }
        });
        if (replacements != null) {
            columns.take(replacements.content, this::wasRead);
        }
        return columns.finish();
    }

    /** Returns a new model on the batch's network with this index. */
    public SapModel model(int networkIndex) {
        return model(network(networkIndex), networkIndex);
    }

    /** Returns a new model on any network, set up by the extensions. The index selects its runs' random streams. */
    public SapModel model(SignedNetwork network, int networkIndex) {
        SapModel model = new SapModel(parameters, network, networkIndex, ProductColumns.of(products(network)));
        model.setUpExtensions();
        return model;
    }

    /** Returns the model for a job of {@code SimState.doLoop}: run 0 on network 0, with the job's seed. */
    @Override
    public SapModel newInstance(long seed, String[] args) {
        return with(parameters.with(RunKeys.SEED.name(), seed)).model(0);
    }

    @Override
    public Class<SapModel> simulationClass() {
        return SapModel.class;
    }

    private Optional<ShopDraw> draw() {
        return parameters.get(ProductKeys.UNCERTAINTY_DRAW).map(number -> {
            Path path = parameters.get(ProductKeys.UNCERTAINTY_FILE).orElseThrow();
            return new ShopDraw(uncertainties.computeIfAbsent(path, FitUncertainty::read), number);
        });
    }

    private SignedNetwork withProducts(SignedNetwork network) {
        return sheet == null ? network : sheet.join(network);
    }

    /** Reads the table that a key names, if it is set, and logs the warnings. */
    private <T> @Nullable ReadTable<T> read(Key<Optional<Path>> key, BiFunction<Path, Remarks, T> reader) {
        Path path = parameters.get(key).orElse(null);
        if (path == null) {
            return null;
        }
        Remarks remarks = new Remarks();
        ReadTable<T> table = new ReadTable<>(reader.apply(path, remarks), new Remarks());
        table.remarks.addAll(path + ": ", remarks);
        table.remarks.warnings().forEach(LogManager.getLogger(Scenario.class)::warn);
        return table;
    }

    private boolean wasRead(String id) {
        return (file != null && file.network().find(id).isPresent()) || (sheet != null && sheet.has(id));
    }

    private void warnOfUnusedStop() {
        if (SegmentRules.of(parameters)
                .anyMatch(rules ->
                        rules.get(WalkKeys.STOP_BY_STEP).isPresent() && rules.get(WalkKeys.STOP_PROBABILITY) > 0)) {
            LogManager.getLogger(Scenario.class)
                    .warn("walk.stopProbability has no effect where walk.stopByStep is set.");
        }
    }

    private static @Nullable LoadedNetwork readNetwork(Parameters parameters) {
        if (!parameters.readsNetwork()) {
            return null;
        }
        LoadedNetwork loaded = NetworkFiles.read(parameters);
        loaded.notes().forEach(line -> LogManager.getLogger(Scenario.class).info(line));
        loaded.warnings().forEach(line -> LogManager.getLogger(Scenario.class).warn(line));
        return loaded;
    }
}
