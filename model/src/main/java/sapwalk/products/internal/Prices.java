package sapwalk.products.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.internal.Binary;
import sapwalk.products.internal.io.ProductTable;

/**
 * The money columns of the products, by node. A column that nothing fills is empty. They change only until {@link
 * #chooseCoins} is called.
 *
 * <p>Money is summed in coins, such as cents, because whole numbers add up the same in any order. Profit has coins of
 * its own, so that a column of costs leaves the sums of revenue as they are.
 */
final class Prices {
    /** A run's revenue in coins then fits in a long for 9 × 10^9 purchases of the dearest product. */
    private static final int DIGITS_OF_COINS = 9;

    private final int nodes;
    private double[] prices = {};
    private double[] units = {};
    private double[] costs = {};

    /** The prices that users are used to: those before any edit. */
    private double[] usualPrices = {};

    /** Each price over the usual one. It is kept apart because a product without a price can be made dearer too. */
    private double[] factors = {};

    /** What the units are multiplied by once the coins are chosen. */
    private double[] unitFactors = {};

    // What a purchase brings and costs, in every row and edit, so that all networks of a batch have the same coins.
    private final DoubleArrayList allRevenues = new DoubleArrayList();
    private final DoubleArrayList allCosts = new DoubleArrayList();

    private double coinsPerUnit = 1;
    private double profitCoinsPerUnit = 1;

    Prices(int nodes) {
        this.nodes = nodes;
    }

    /** Fills the columns from a table, given each node's row in it, or -1. */
    void take(ProductTable table, int[] rows) {
        double[] unitsByRow = table.unitsPerPurchase().orElse(new double[0]);
        units = unitsByRow.length == 0 ? units : ProductColumnsBuilder.byNode(unitsByRow, rows, 1);
        table.prices().ifPresent(column -> {
            prices = ProductColumnsBuilder.byNode(column, rows, Double.NaN);
            addPerPurchase(column, unitsByRow, allRevenues);
        });
        table.costs().ifPresent(column -> {
            costs = ProductColumnsBuilder.byNode(column, rows, Double.NaN);
            addPerPurchase(column, unitsByRow, allCosts);
        });
    }

    private static void addPerPurchase(double[] perUnit, double[] units, DoubleArrayList amounts) {
        IntStream.range(0, perUnit.length).forEach(i -> amounts.add(perUnit[i] * cell(units, i, 1)));
    }

    /** Gives a product a price. If it had none, users have nothing to compare it with. */
    void set(int node, double price) {
        makeRoomForEdits();
        prices = ProductColumnsBuilder.filled(prices, Double.NaN, nodes);
        if (Double.isNaN(usualPrices[node])) {
            usualPrices[node] = price;
        }
        prices[node] = price;
        factors[node] = price == usualPrices[node] ? 1 : price / usualPrices[node];
        allRevenues.add(price * units(node));
    }

    void multiply(int node, double factor) {
        if (Double.isNaN(price(node))) {
            makeRoomForEdits();
            factors[node] *= factor;
        } else {
            // In decimals, so that 3.5 × 1.1 is 3.85.
            set(
                    node,
                    BigDecimal.valueOf(price(node))
                            .multiply(BigDecimal.valueOf(factor))
                            .doubleValue());
        }
    }

    /** Leaves the size of the coins as it is, so that the sums of a drawn shop are in those of the fitted one. */
    void multiplyUnits(int node, double factor) {
        unitFactors = ProductColumnsBuilder.filled(unitFactors, 1, nodes);
        unitFactors[node] = factor;
    }

    private void makeRoomForEdits() {
        if (factors.length == 0) {
            factors = ProductColumnsBuilder.filled(factors, 1, nodes);
            usualPrices = ProductColumnsBuilder.filled(prices.clone(), Double.NaN, nodes);
        }
    }

    List<double[]> columns() {
        return List.of(prices, units, costs, usualPrices, factors, unitFactors);
    }

    void chooseCoins() {
        coinsPerUnit = coinsFor(allRevenues);
        allCosts.addAll(allRevenues);
        profitCoinsPerUnit = coinsFor(allCosts);
        if (unitFactors.length > 0) {
            Arrays.setAll(units, node -> units[node] * unitFactors[node]);
        }
    }

    /** Returns the least power of ten that makes every amount whole, as far as their digits are kept. */
    private static double coinsFor(DoubleArrayList amounts) {
        double[] given = amounts.doubleStream().filter(amount -> amount > 0).toArray();
        double largest = Arrays.stream(given).max().orElse(1);
        int most = DIGITS_OF_COINS - 1 - (int) Math.floor(StrictMath.log10(largest));
        int decimals = Math.min(0, most);
        for (double amount : given) {
            while (decimals < most && !isWhole(amount * StrictMath.pow(10, decimals))) {
                decimals++;
            }
        }
        return StrictMath.pow(10, decimals);
    }

    private static boolean isWhole(double coins) {
        return Math.abs(coins - Math.rint(coins)) <= 4 * Math.ulp(coins);
    }

    /** Returns a copy in which one product has another price. */
    Prices with(int node, double price) {
        Prices copy = new Prices(nodes);
        copy.prices = prices.clone();
        copy.units = units;
        copy.costs = costs;
        copy.usualPrices = usualPrices.clone();
        copy.factors = factors.clone();
        addPerPurchase(prices, units, copy.allRevenues);
        addPerPurchase(costs, units, copy.allCosts);
        copy.set(node, price);
        copy.chooseCoins();
        return copy;
    }

    boolean hasPrices() {
        return prices.length > 0;
    }

    boolean hasCosts() {
        return hasPrices() && costs.length > 0;
    }

    boolean wereEdited() {
        return factors.length > 0;
    }

    double price(int node) {
        return hasPrices() ? prices[node] : Double.NaN;
    }

    double units(int node) {
        return cell(units, node, 1);
    }

    double cost(int node) {
        return cell(costs, node, Double.NaN);
    }

    double factor(int node) {
        return cell(factors, node, 1);
    }

    private static double cell(double[] column, int index, double missing) {
        return column.length == 0 || Double.isNaN(column[index]) ? missing : column[index];
    }

    long coins(int node) {
        return hasPrices() ? Math.round(prices[node] * units(node) * coinsPerUnit) : 0;
    }

    long profitCoins(int node) {
        return Math.round((price(node) - cell(costs, node, 0)) * units(node) * profitCoinsPerUnit);
    }

    double coinsPerUnit() {
        return hasPrices() ? coinsPerUnit : Double.NaN;
    }

    double profitCoinsPerUnit() {
        return hasCosts() ? profitCoinsPerUnit : Double.NaN;
    }

    void write(DataOutput out) throws IOException {
        Binary.writeDoubles(out, prices);
        out.writeDouble(coinsPerUnit);
        for (double[] column : List.of(units, costs, usualPrices, factors)) {
            Binary.writeDoubles(out, column);
        }
        out.writeDouble(profitCoinsPerUnit);
    }

    /** Reads the prices from a checkpoint whose format has this version. */
    static Prices read(DataInput in, int nodes, int version) throws IOException {
        Prices read = new Prices(nodes);
        read.prices = Binary.readDoubles(in);
        read.coinsPerUnit = in.readDouble();
        if (version > 3) {
            read.units = Binary.readDoubles(in);
            read.costs = Binary.readDoubles(in);
            read.usualPrices = Binary.readDoubles(in);
            read.factors = Binary.readDoubles(in);
            read.profitCoinsPerUnit = in.readDouble();
        }
        return read;
    }
}
