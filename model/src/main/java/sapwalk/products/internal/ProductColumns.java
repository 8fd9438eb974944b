package sapwalk.products.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import sapwalk.internal.Binary;
import sapwalk.products.Products;

/**
 * The products as arrays by node, which must not be changed. A column that nothing fills is empty, so a bare network pays
 * for none.
 *
 * @param initialStock the purchases that each product's stock serves at the start of a run; empty if none is limited
 */
@SuppressWarnings("ArrayRecordComponent") // They are read at every purchase, and never compared.
public record ProductColumns(
        List<String> categories,
        int[] categoryOf,
        Prices prices,
        double[][] appealBySegment,
        int[] initialStock,
        Replacements replacements)
        implements Products {
    /** More units than a run has users. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public static final int NO_CATEGORY = -1;

    /** Returns the columns behind any products that sapwalk hands out. */
    public static ProductColumns of(Products products) {
        return (ProductColumns) products;
    }

    @Override
    public String category(int product) {
        return categoryIndex(product) == NO_CATEGORY ? "" : categories.get(categoryOf[product]);
    }

    public int categoryIndex(int product) {
        return categoryOf.length == 0 ? NO_CATEGORY : categoryOf[product];
    }

    @Override
    public boolean hasPrices() {
        return prices.hasPrices();
    }

    @Override
    public double price(int product) {
        return prices.price(product);
    }

    @Override
    public double unitsPerPurchase(int product) {
        return prices.units(product);
    }

    @Override
    public boolean hasCosts() {
        return prices.hasCosts();
    }

    @Override
    public double cost(int product) {
        return prices.cost(product);
    }

    /** Tells whether an edit has set or multiplied any price. */
    public boolean hasPriceEdits() {
        return prices.wereEdited();
    }

    /** Returns the factor by which edits have changed the product's price; 1 if none has. */
    public double priceFactor(int product) {
        return prices.factor(product);
    }

    /** Returns a copy of these products, as if one more edit had set a price. */
    public ProductColumns withPrice(int product, double price) {
        return new ProductColumns(
                categories, categoryOf, prices.with(product, price), appealBySegment, initialStock, replacements);
    }

    /** Returns what one purchase brings, in coins such as cents; 0 without a price. */
    public long coins(int product) {
        return prices.coins(product);
    }

    /** Returns what a missed wish would have brought, less its substitute. Below 0 stands for no substitute. */
    public long coinsLost(int wish, int substitute) {
        return coins(wish) - (substitute < 0 ? 0 : coins(substitute));
    }

    /** Returns how many coins make a price of 1; NaN without prices, so that any revenue is then undefined. */
    public double coinsPerUnit() {
        return prices.coinsPerUnit();
    }

    /** Returns the profit on one purchase, in the coins of profit; 0 without a price. A missing cost counts as 0. */
    public long profitCoins(int product) {
        return prices.profitCoins(product);
    }

    /** Returns how many coins make a profit of 1; NaN without costs. */
    public double profitCoinsPerUnit() {
        return prices.profitCoinsPerUnit();
    }

    @Override
    public double appeal(int segment, int product) {
        return hasAppeal(segment) ? appealBySegment[segment][product] : 1;
    }

    public boolean hasAppeal(int segment) {
        return appealBySegment[segment].length > 0;
    }

    /** Returns how many purchases so many units serve. The last buyer takes what is left. */
    public static int purchasesIn(int units, double unitsPerPurchase) {
        // Rounding puts 21 / 1.4 just above 15, which must not give a sixteenth purchase.
        double purchases = Math.ceil(units / unitsPerPurchase * (1 - 1e-14));
        return units == UNLIMITED ? UNLIMITED : (int) Math.min(UNLIMITED - 1, purchases);
    }

    /** Returns the most whole units that serve no more than so many purchases of a product, but 1 for a part of one. */
    public int unitsIn(int purchases, int product) {
        return (int) Math.max(Math.min(1, purchases), purchases * unitsPerPurchase(product) * (1 + 1e-14));
    }

    public boolean limitStock() {
        return initialStock.length > 0;
    }

    public void write(DataOutput out) throws IOException {
        Binary.writeInts(out, initialStock);
        Binary.writeList(out, categories, (category, to) -> Binary.writeText(to, category));
        Binary.writeInts(out, categoryOf);
        prices.write(out);
        for (double[] appeal : appealBySegment) {
            Binary.writeDoubles(out, appeal);
        }
        replacements.write(out);
    }

    /** Reads the products from a checkpoint whose format has this version. */
    public static ProductColumns read(DataInput in, int nodes, int segments, int version) throws IOException {
        int[] stock = Binary.readInts(in);
        double[][] appeal = new double[segments][0];
        if (version == 1) {
            return new ProductColumns(List.of(), new int[0], new Prices(nodes), appeal, stock, new Replacements());
        }
        List<String> categories = Binary.readList(in, Binary::readText);
        int[] categoryOf = Binary.readInts(in);
        Prices prices = Prices.read(in, nodes, version);

        for (int segment = 0; segment < segments; segment++) {
            appeal[segment] = Binary.readDoubles(in);
        }
        Replacements replacements = version > 3 ? Replacements.read(in) : new Replacements();
        return new ProductColumns(List.copyOf(categories), categoryOf, prices, appeal, stock, replacements);
    }
}
