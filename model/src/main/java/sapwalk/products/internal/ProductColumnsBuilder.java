package sapwalk.products.internal;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.WalkKeys;
import sapwalk.params.internal.Edit;
import sapwalk.products.internal.io.ReplacementFile;

/** Fills the columns of a network's products: from the product table, then from the stock file, then by the edits. */
public final class ProductColumnsBuilder {
    private final Parameters parameters;
    private final SignedNetwork network;

    // A column stays empty until something fills it.
    private List<String> categories = List.of();
    private int[] categoryOf = {};
    private final Prices prices;
    private final double[][] appeal;
    private int[] stock = {};
    private final Replacements replacements = new Replacements();

    public ProductColumnsBuilder(Parameters parameters, SignedNetwork network) {
        this.parameters = parameters;
        this.network = network;
        prices = new Prices(network.nodes());
        appeal = new double[parameters.segments().size()][0];
        if (parameters.limitsStock()) {
            stock();
        }
    }

    public void take(ProductSheet sheet) {
        int[] rows = sheet.rows(network);
        sheet.table().categories().ifPresent(column -> takeCategories(column, rows));
        prices.take(sheet.table(), rows);
        sheet.table().stock().ifPresent(column -> {
            for (int node = 0; node < rows.length; node++) {
                if (rows[node] >= 0 && column[rows[node]] >= 0) {
                    setStock(node, column[rows[node]]);
                }
            }
        });
        Arrays.setAll(
                appeal,
                segment -> sheet.appeal(parameters
                                .segments()
                                .get(segment)
                                .appliedTo(parameters)
                                .get(WalkKeys.APPEAL))
                        .map(column -> byNode(column, rows, 1))
                        .orElse(appeal[segment]));
    }

    private void takeCategories(List<String> column, int[] rows) {
        categories = column.stream().filter(name -> !name.isEmpty()).distinct().toList();
        Map<String, Integer> index = new HashMap<>();
        categories.forEach(name -> index.put(name, index.size()));
        categoryOf = Arrays.stream(rows)
                .map(row -> index.getOrDefault(row < 0 ? "" : column.get(row), ProductColumns.NO_CATEGORY))
                .toArray();
    }

    static double[] byNode(double[] column, int[] rows, double missing) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? missing : column[row])
                .toArray();
    }

    /**
     * Takes the rows of a file of replacements. It may name products that the network has lost, which {@code wasRead}
     * knows.
     */
    public void take(ReplacementFile file, Predicate<String> wasRead) {
        Predicate<String> removed = id -> network.find(id).isEmpty() && wasRead.test(id);
        Map<Integer, Int2DoubleMap> weights = new HashMap<>();
        for (ReplacementFile.Entry row : file.entries()) {
            if (removed.test(row.product()) || removed.test(row.replacement())) {
                continue;
            }
            try {
                int product = NodeLookup.requireByIdOrName(network, row.product(), "the row");
                int replacement = NodeLookup.requireByIdOrName(network, row.replacement(), "the row");
                Int2DoubleMap ofProduct = weights.computeIfAbsent(product, first -> new Int2DoubleLinkedOpenHashMap());
                if (product == replacement || ofProduct.containsKey(replacement)) {
                    throw new BadInputException("'" + row.replacement() + "' "
                            + (product == replacement
                                    ? "cannot replace itself"
                                    : "is listed twice for '" + row.product() + "'")
                            + ". Remove the row.");
                }
                ofProduct.put(replacement, row.weight());
            } catch (BadInputException fault) {
                throw fault.at(file.file() + ", line " + row.line());
            }
        }
        weights.forEach(replacements::put);
    }

    /** Moves the table's appeal and units as a draw has them. */
    public void take(ShopDraw draw) {
        draw.forEachProduct((id, appealFactor, unitsFactor) -> network.find(id).ifPresent(node -> {
            Arrays.stream(appeal).filter(column -> column.length > 0).forEach(column -> column[node] *= appealFactor);
            prices.multiplyUnits(node, unitsFactor);
        }));
    }

    public void setStock(int node, int units) {
        stock()[node] = units;
    }

    /** Applies the edits, and returns the columns. */
    public ProductColumns finish() {
        NetworkEdits.forEach(parameters.get(ProductKeys.EDITS), edit -> {
            if (edit instanceof Edit.OfProduct change) {
                apply(change, NodeLookup.requireByIdOrName(network, change.product(), "product"));
            }
        });
        if (stock.length == 0 && parameters.get(MarketKeys.RESTOCK_EVERY).isPresent()) {
            throw new BadInputException("market.restockEvery needs limited stock. Set market.stock, or give the product"
                    + " table a column stock.");
        }
        prices.chooseCoins();
        Arrays.setAll(stock, node -> ProductColumns.purchasesIn(stock[node], prices.units(node)));
        return new ProductColumns(categories, categoryOf, prices, appeal, stock, replacements);
    }

    private void apply(Edit.OfProduct change, int node) {
        change.like().ifPresent(like -> copy(NodeLookup.requireByIdOrName(network, like, "like"), node));
        change.stock().ifPresent(units -> setStock(node, units));
        change.price().ifPresent(price -> prices.set(node, price));
        change.priceTimes().ifPresent(factor -> prices.multiply(node, factor));
        change.appealTimes().ifPresent(factor -> {
            for (int segment = 0; segment < appeal.length; segment++) {
                appeal[segment] = filled(appeal[segment], 1, network.nodes());
                appeal[segment][node] *= factor;
                if (appeal[segment][node] > ProductSheet.MOST_APPEAL) {
                    throw new BadInputException(
                            "appealTimes takes the appeal above " + ProductSheet.MOST_APPEAL + ". Lower it.");
                }
            }
        });
    }

    private void copy(int model, int node) {
        Stream.of(categoryOf, stock)
                .filter(column -> column.length > 0)
                .forEach(column -> column[node] = column[model]);
        replacements.copy(model, node);
        Stream.concat(prices.columns().stream(), Arrays.stream(appeal))
                .filter(column -> column.length > 0)
                .forEach(column -> column[node] = column[model]);
    }

    private int[] stock() {
        if (stock.length == 0) {
            stock = new int[network.nodes()];
            Arrays.fill(stock, parameters.get(MarketKeys.STOCK).orElse(ProductColumns.UNLIMITED));
        }
        return stock;
    }

    static double[] filled(double[] column, double value, int nodes) {
        return column.length > 0
                ? column
                : DoubleStream.generate(() -> value).limit(nodes).toArray();
    }
}
