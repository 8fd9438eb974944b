package sapwalk.products.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sapwalk.internal.Binary;
import sapwalk.products.Products;

/** The products as arrays by node. A column that nothing fills is empty, so a bare network pays for none. */
public final class ProductColumns implements Products {
    /** More units than a run has users. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public static final int NO_CATEGORY = -1;

    private final List<String> categories;
    private final int[] categoryOf;
    private final double[] prices;
    private final double coinsPerUnit;
    private final double[][] appealBySegment;
    private final int[] stock;

    ProductColumns(
            List<String> categories,
            int[] categoryOf,
            double[] prices,
            double coinsPerUnit,
            double[][] appealBySegment,
            int[] stock) {
        this.categories = categories;
        this.categoryOf = categoryOf;
        this.prices = prices;
        this.coinsPerUnit = coinsPerUnit;
        this.appealBySegment = appealBySegment;
        this.stock = stock;
    }

    /** Returns products of which only the stock is known. */
    public static ProductColumns ofStock(int[] stock, int segments) {
        return new ProductColumns(List.of(), new int[0], new double[0], 1, new double[segments][0], stock);
    }

    /** Returns the columns behind any products that sapwalk hands out. */
    public static ProductColumns of(Products products) {
        return (ProductColumns) products;
    }

    @Override
    public List<String> categories() {
        return categories;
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
        return prices.length > 0;
    }

    @Override
    public double price(int product) {
        return hasPrices() ? prices[product] : Double.NaN;
    }

    /** Returns the price in coins, such as cents, and 0 for none. Whole numbers add up the same in any order. */
    public long coins(int product) {
        return hasPrices() ? Math.round(prices[product] * coinsPerUnit) : 0;
    }

    /** Returns the price of a missed wish, less that of its substitute. Below 0 stands for no substitute. */
    public long coinsLost(int wish, int substitute) {
        return coins(wish) - (substitute < 0 ? 0 : coins(substitute));
    }

    /** Returns how many coins make a price of 1; NaN without prices, so that any revenue is then undefined. */
    public double coinsPerUnit() {
        return hasPrices() ? coinsPerUnit : Double.NaN;
    }

    @Override
    public double appeal(int segment, int product) {
        return hasAppeal(segment) ? appealBySegment[segment][product] : 1;
    }

    public boolean hasAppeal(int segment) {
        return appealBySegment[segment].length > 0;
    }

    /** Returns the units of each product at the start of a run, or no array elements if none is limited. */
    public int[] initialStock() {
        return stock.clone();
    }

    public boolean limitStock() {
        return stock.length > 0;
    }

    /** Writes all but the stock, which has an older place in a checkpoint. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(categories.size());
        for (String category : categories) {
            Binary.writeText(out, category);
        }
        Binary.writeInts(out, categoryOf);
        Binary.writeDoubles(out, prices);
        out.writeDouble(coinsPerUnit);
        for (double[] appeal : appealBySegment) {
            Binary.writeDoubles(out, appeal);
        }
    }

    public static ProductColumns read(DataInput in, int[] stock, int segments) throws IOException {
        List<String> categories = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            categories.add(Binary.readText(in));
        }
        int[] categoryOf = Binary.readInts(in);
        double[] prices = Binary.readDoubles(in);
        double coinsPerUnit = in.readDouble();
        double[][] appeal = new double[segments][];
        for (int segment = 0; segment < segments; segment++) {
            appeal[segment] = Binary.readDoubles(in);
        }
        return new ProductColumns(List.copyOf(categories), categoryOf, prices, coinsPerUnit, appeal, stock);
    }
}
