package sapwalk.model.internal.shop;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.products.internal.ProductColumns;

/** The sales and stock of every product in the current run. Both are counted in purchases. */
public final class Shelves {
    public static final int NEVER = -1;

    private final int[] sales;

    /** The products with a sale, so that a new run need not visit the others. One cell is spare. */
    private final int[] sold;

    private int soldCount;

    /** Null while no stock is limited. If the scenario limits none, outside code may still do so for one run. */
    private @Nullable Stock stock;

    private final boolean limitedAtStart;

    private long refills;
    private final Misses misses = new Misses();
    private final @Nullable Popularity popularity;
    private final List<IntConsumer> watchers = new ArrayList<>();

    /** The units that outside code last gave a product in this run. */
    private final Int2IntMap given = new Int2IntLinkedOpenHashMap();

    private final List<IntConsumer> watchersOfGiven = new ArrayList<>();

    /** A user on the fast path. No other user depends on these sales, so they are booked only if asked about. */
    private @Nullable Shopper followed;

    private int booked;

    public Shelves(Parameters parameters, int products, int[] initialStock) {
        sales = new int[products];
        sold = new int[products + 1];
        limitedAtStart = initialStock.length > 0;
        stock = !limitedAtStart
                ? null
                : new Stock(
                        initialStock, parameters.get(MarketKeys.RESTOCK_EVERY).isPresent());
        double power = parameters.get(MarketKeys.POPULARITY);
        popularity = power == 0 ? null : new Popularity(products, power);
    }

    public int products() {
        return sales.length;
    }

    public boolean limitStock() {
        return stock != null;
    }

    /** Tells whether so many users, who each buy a product at most once, can take the last unit of any. */
    public boolean canRunOut(int users) {
        return stock != null
                && IntStream.range(0, products()).map(stock::initial).anyMatch(units -> units > 0 && units <= users);
    }

    public boolean inStock(int product) {
        return stock == null || stock.countGone(product) == 0;
    }

    /** Tells whether the product would be in stock if nothing had sold. */
    public boolean wasStocked(int product) {
        return stock == null || given.getOrDefault(product, stock.initial(product)) > 0;
    }

    @Nullable
    Stock stock() {
        return stock;
    }

    /** Returns null where sales do not steer choices. */
    public @Nullable Popularity popularity() {
        return popularity;
    }

    public Misses misses() {
        return misses;
    }

    /** Tells the watcher of each product whose popularity or whose being in stock may have changed. */
    public void watch(IntConsumer watcher) {
        watchers.add(watcher);
    }

    /** Tells the watcher of each product for which {@link #wasStocked} may have changed. */
    public void watchStocking(IntConsumer watcher) {
        watchersOfGiven.add(watcher);
    }

    void sell(int product, int tick) {
        // No branch, since whether this is the product's first sale is hard to predict.
        sold[soldCount] = product;
        soldCount += (sales[product]++ - 1) >>> 31;
        if ((stock != null && stock.takeUnit(product, tick)) || popularity != null) {
            changed(product);
        }
    }

    private void changed(int product) {
        if (popularity != null) {
            popularity.update(product, sales[product]);
        }
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).accept(product);
        }
    }

    /** Takes note of a user who is {@linkplain Shopper#alone alone}, in place of the last. */
    public void follow(Shopper shopper) {
        followed = shopper.isBookedLater() ? shopper : null;
        booked = 0;
    }

    public void catchUp() {
        for (; followed != null && booked < followed.purchases(); booked++) {
            sell(followed.purchase(booked), followed.arrivalTick() + booked);
        }
    }

    /** Adds up to so many units to each product, never past its initial stock. */
    public void deliver(IntUnaryOperator units) {
        requireNonNull(stock).deliver(units, this::changed);
        refills++;
    }

    public void setUnits(int product, int units) {
        stockAgain(product, units, units, soldOutAt(product));
        refills++;
    }

    private void stockAgain(int product, int unitsGiven, int unitsLeft, int soldOutAt) {
        if (stock == null) {
            int[] unlimited = new int[products()];
            Arrays.fill(unlimited, ProductColumns.UNLIMITED);
            stock = new Stock(unlimited, false);
        }
        given.put(product, unitsGiven);
        stock.put(product, unitsLeft, soldOutAt);
        changedByOutsideCode(product);
    }

    private void changedByOutsideCode(int product) {
        changed(product);
        watchersOfGiven.forEach(watcher -> watcher.accept(product));
    }

    private void takeBackGiven() {
        int[] products = given.keySet().toIntArray();
        given.clear();
        for (int product : products) {
            requireNonNull(stock).refill(product);
            changedByOutsideCode(product);
        }
        stock = limitedAtStart ? stock : null;
    }

    public void reset() {
        followed = null;
        for (int i = 0; i < soldCount; i++) {
            sales[sold[i]] = 0;
            if ((stock != null && stock.refill(sold[i])) || popularity != null) {
                changed(sold[i]);
            }
        }
        if (!given.isEmpty()) {
            takeBackGiven();
        }
        soldCount = 0;
        misses.clear();
        refills++;
    }

    /**
     * Counts deliveries, units that were set and new runs: the only moments at which a closed product can open again.
     */
    public long refills() {
        return refills;
    }

    public int sales(int product) {
        catchUp();
        return sales[product];
    }

    public int productsSold() {
        catchUp();
        return soldCount;
    }

    public int productSold(int i) {
        catchUp();
        return sold[Objects.checkIndex(i, soldCount)];
    }

    /** Returns the units in stock; empty if they are unlimited. */
    public OptionalInt units(int product) {
        catchUp();
        return stock != null && given.getOrDefault(product, stock.initial(product)) != ProductColumns.UNLIMITED
                ? OptionalInt.of(stock.units(product))
                : OptionalInt.empty();
    }

    public int soldOutAt(int product) {
        catchUp();
        return stock == null ? NEVER : stock.soldOutAt(product);
    }

    public void write(DataOutput out) throws IOException {
        catchUp();
        out.writeInt(soldCount);
        for (int i = 0; i < soldCount; i++) {
            out.writeInt(sold[i]);
            out.writeInt(sales[sold[i]]);
            if (limitedAtStart && stock != null) {
                out.writeInt(stock.units(sold[i]));
                out.writeInt(stock.soldOutAt(sold[i]));
            }
        }
        misses.write(out);
        out.writeInt(given.size());
        for (int product : given.keySet().toIntArray()) {
            out.writeInt(product);
            out.writeInt(given.get(product));
            out.writeInt(requireNonNull(stock).units(product));
            out.writeInt(soldOutAt(product));
        }
    }

    /** Reads the shelves from a checkpoint whose format has this version. */
    public void read(DataInput in, int version) throws IOException {
        soldCount = in.readInt();
        for (int i = 0; i < soldCount; i++) {
            sold[i] = in.readInt();
            sales[sold[i]] = in.readInt();
            if (stock != null) {
                stock.put(sold[i], in.readInt(), in.readInt());
            }
            changed(sold[i]);
        }
        if (version > 1) {
            misses.read(in);
        }
        for (int left = version > 2 ? in.readInt() : 0; left > 0; left--) {
            int product = in.readInt();
            stockAgain(product, in.readInt(), in.readInt(), version > 3 ? in.readInt() : soldOutAt(product));
        }
    }
}
