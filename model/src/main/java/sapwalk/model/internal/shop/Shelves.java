package sapwalk.model.internal.shop;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sapwalk.products.internal.ProductColumns;

/** The sales and stock of every product in the current run. */
public final class Shelves {
    public static final int NEVER = -1;

    private final int[] sales;

    /** The products with a sale, so that a new run need not visit the others. */
    private final int[] sold;

    private int soldCount;

    // These are empty when no stock is limited.
    private final int[] initialStock;
    private final int[] stock;
    private final int[] soldOutAt;
    private final IntArrayList depleted = new IntArrayList();
    private long refills;

    private final Misses misses = new Misses();
    private final @Nullable Popularity popularity;
    private final List<IntConsumer> watchers = new ArrayList<>();

    /** A user on the fast path. No other user depends on these sales, so they are booked only if asked about. */
    private @Nullable Shopper followed;

    private int booked;

    public Shelves(int products, int[] initialStock, double popularityPower) {
        sales = new int[products];
        sold = new int[products];
        this.initialStock = initialStock;
        stock = initialStock.clone();
        soldOutAt = new int[stock.length];
        Arrays.fill(soldOutAt, NEVER);
        popularity = popularityPower == 0 ? null : new Popularity(products, popularityPower);
    }

    public int products() {
        return sales.length;
    }

    public boolean limitStock() {
        return stock.length > 0;
    }

    /** Tells whether so many users, who each buy a product at most once, can take the last unit of any. */
    public boolean canRunOut(int users) {
        return Arrays.stream(initialStock).anyMatch(units -> units > 0 && units <= users);
    }

    public boolean inStock(int product) {
        return !limitStock() || stock[product] > 0;
    }

    public boolean startsInStock(int product) {
        return !limitStock() || initialStock[product] > 0;
    }

    boolean salesPull() {
        return popularity != null;
    }

    /** Returns null where sales do not steer choices. */
    public @Nullable Popularity popularity() {
        return popularity;
    }

    public Misses misses() {
        return misses;
    }

    /** Tells the watcher of each product whose popularity changes, or that sells out or comes back. */
    public void watch(IntConsumer watcher) {
        watchers.add(watcher);
    }

    void sell(int product, int tick) {
        if (sales[product]++ == 0) {
            sold[soldCount++] = product;
        }
        if (limitStock()) {
            takeUnit(product, tick);
        }
        updatePopularity(product);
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

    private void takeUnit(int product, int tick) {
        if (stock[product] == initialStock[product]) {
            depleted.add(product);
        }
        if (--stock[product] == 0) {
            soldOutAt[product] = soldOutAt[product] == NEVER ? tick : soldOutAt[product];
            tellWatchers(product);
        }
    }

    private void updatePopularity(int product) {
        if (popularity != null) {
            popularity.update(product, sales[product]);
            tellWatchers(product);
        }
    }

    private void tellWatchers(int product) {
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).accept(product);
        }
    }

    /** Adds up to so many units to each product, never past its initial stock. */
    public void deliver(int units) {
        int stillDepleted = 0;
        for (int i = 0; i < depleted.size(); i++) {
            int product = depleted.getInt(i);
            int before = stock[product];
            stock[product] += Math.min(units, initialStock[product] - before);
            if (before == 0) {
                tellWatchers(product);
            }
            if (stock[product] < initialStock[product]) {
                depleted.set(stillDepleted++, product);
            }
        }
        depleted.size(stillDepleted);
        refills++;
    }

    public void reset() {
        followed = null;
        for (int i = 0; i < soldCount; i++) {
            sales[sold[i]] = 0;
            updatePopularity(sold[i]);
            if (limitStock()) {
                soldOutAt[sold[i]] = NEVER;
            }
        }
        soldCount = 0;
        misses.clear();
        deliver(ProductColumns.UNLIMITED);
    }

    /** Counts deliveries and new runs: the only moments at which a closed product can open again. */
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
    public OptionalInt stock(int product) {
        catchUp();
        return limitStock() && initialStock[product] != ProductColumns.UNLIMITED
                ? OptionalInt.of(stock[product])
                : OptionalInt.empty();
    }

    public int soldOutAt(int product) {
        catchUp();
        return limitStock() ? soldOutAt[product] : NEVER;
    }

    public void write(DataOutput out) throws IOException {
        catchUp();
        out.writeInt(soldCount);
        for (int i = 0; i < soldCount; i++) {
            int product = sold[i];
            out.writeInt(product);
            out.writeInt(sales[product]);
            if (limitStock()) {
                out.writeInt(stock[product]);
                out.writeInt(soldOutAt[product]);
            }
        }
    }

    public void read(DataInput in) throws IOException {
        soldCount = in.readInt();
        for (int i = 0; i < soldCount; i++) {
            int product = in.readInt();
            sold[i] = product;
            sales[product] = in.readInt();
            updatePopularity(product);
            if (limitStock()) {
                stock[product] = in.readInt();
                soldOutAt[product] = in.readInt();
                if (stock[product] < initialStock[product]) {
                    depleted.add(product);
                }
            }
        }
    }
}
