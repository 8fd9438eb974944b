package sapwalk.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sales and stock of every product in the current run. */
final class Shelves {
    /** More units than a run has users. */
    static final int UNLIMITED = Integer.MAX_VALUE;

    static final int NEVER = -1;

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

    /** A user on the fast path. No other user depends on these sales, so they are booked only if asked about. */
    private @Nullable User followed;

    private int booked;

    Shelves(int products, int[] initialStock) {
        sales = new int[products];
        sold = new int[products];
        this.initialStock = initialStock;
        stock = initialStock.clone();
        soldOutAt = new int[stock.length];
        Arrays.fill(soldOutAt, NEVER);
    }

    boolean limitStock() {
        return stock.length > 0;
    }

    boolean inStock(int product) {
        return !limitStock() || stock[product] > 0;
    }

    void sell(int product, int tick) {
        if (sales[product]++ == 0) {
            sold[soldCount++] = product;
        }
        if (limitStock()) {
            takeUnit(product, tick);
        }
    }

    void follow(User user) {
        followed = user;
        booked = 0;
    }

    void catchUp() {
        for (; followed != null && booked < followed.purchases(); booked++) {
            sell(followed.purchase(booked), followed.arrivalTick() + booked);
        }
    }

    private void takeUnit(int product, int tick) {
        if (stock[product] == initialStock[product]) {
            depleted.add(product);
        }
        if (--stock[product] == 0 && soldOutAt[product] == NEVER) {
            soldOutAt[product] = tick;
        }
    }

    /** Adds up to so many units to each product, never past its initial stock. */
    void deliver(int units) {
        int stillDepleted = 0;
        for (int i = 0; i < depleted.size(); i++) {
            int product = depleted.getInt(i);
            stock[product] += Math.min(units, initialStock[product] - stock[product]);
            if (stock[product] < initialStock[product]) {
                depleted.set(stillDepleted++, product);
            }
        }
        depleted.size(stillDepleted);
        refills++;
    }

    void reset() {
        followed = null;
        for (int i = 0; i < soldCount; i++) {
            sales[sold[i]] = 0;
            if (limitStock()) {
                soldOutAt[sold[i]] = NEVER;
            }
        }
        soldCount = 0;
        deliver(UNLIMITED);
    }

    /** Counts deliveries and new runs: the only moments at which a closed product can open again. */
    long refills() {
        return refills;
    }

    int sales(int product) {
        catchUp();
        return sales[product];
    }

    int productsSold() {
        catchUp();
        return soldCount;
    }

    int productSold(int i) {
        catchUp();
        return sold[Objects.checkIndex(i, soldCount)];
    }

    int stock(int product) {
        catchUp();
        return limitStock() && initialStock[product] != UNLIMITED ? stock[product] : UNLIMITED;
    }

    int soldOutAt(int product) {
        catchUp();
        return limitStock() ? soldOutAt[product] : NEVER;
    }

    int[] initialStock() {
        return initialStock;
    }

    void write(DataOutput out) throws IOException {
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

    void read(DataInput in) throws IOException {
        soldCount = in.readInt();
        for (int i = 0; i < soldCount; i++) {
            int product = in.readInt();
            sold[i] = product;
            sales[product] = in.readInt();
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
