package sapwalk.products.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Fills the columns of a network's products: from the product table, then from the stock file, then by the edits. */
public final class Assortment {
    /** A run's revenue in coins then fits in a long for 9 × 10^9 purchases of the dearest product. */
    private static final int DIGITS_OF_PRICES = 9;

    private final Parameters parameters;
    private final SignedNetwork network;

    // A column stays empty until something fills it.
    private List<String> categories = List.of();
    private int[] categoryOf = {};
    private double[] prices = {};
    private final double[][] appeal;
    private int[] stock = {};

    /** Every price that was given, so that all networks of a batch count in the same coins. */
    private final DoubleArrayList allPrices = new DoubleArrayList();

    public Assortment(Parameters parameters, SignedNetwork network) {
        this.parameters = parameters;
        this.network = network;
        appeal = new double[parameters.segments().size()][0];
        if (parameters.limitsStock()) {
            stock();
        }
    }

    public void take(ProductSheet sheet) {
        int[] rows = sheet.rows(network);
        sheet.table().categories().ifPresent(column -> takeCategories(column, rows));
        sheet.table().prices().ifPresent(column -> {
            prices = byNode(column, rows, Double.NaN);
            allPrices.addElements(0, column);
        });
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

    private static double[] byNode(double[] column, int[] rows, double missing) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row < 0 ? missing : column[row])
                .toArray();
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
        return new ProductColumns(categories, categoryOf, prices, coinsPerUnit(), appeal, stock);
    }

    private void apply(Edit.OfProduct change, int node) {
        change.like().ifPresent(like -> copy(NodeLookup.requireByIdOrName(network, like, "like"), node));
        change.stock().ifPresent(units -> setStock(node, units));
        change.price().ifPresent(price -> {
            prices = filled(prices, Double.NaN);
            prices[node] = price;
            allPrices.add((double) price);
        });
        change.appealTimes().ifPresent(factor -> {
            for (int segment = 0; segment < appeal.length; segment++) {
                appeal[segment] = filled(appeal[segment], 1);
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
        Stream.concat(Stream.of(prices), Arrays.stream(appeal))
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

    private double[] filled(double[] column, double value) {
        return column.length > 0
                ? column
                : DoubleStream.generate(() -> value).limit(network.nodes()).toArray();
    }

    /** Returns the least power of ten that makes every price whole, as far as their digits are kept. */
    private double coinsPerUnit() {
        double[] given = allPrices.doubleStream().filter(price -> price > 0).toArray();
        double dearest = Arrays.stream(given).max().orElse(1);
        int most = DIGITS_OF_PRICES - 1 - (int) Math.floor(StrictMath.log10(dearest));
        int decimals = Math.min(0, most);
        for (double price : given) {
            while (decimals < most && !isWhole(price * StrictMath.pow(10, decimals))) {
                decimals++;
            }
        }
        return StrictMath.pow(10, decimals);
    }

    private static boolean isWhole(double coins) {
        return Math.abs(coins - Math.rint(coins)) <= 4 * Math.ulp(coins);
    }
}
