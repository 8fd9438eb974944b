package sapwalk.model.internal.shop;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import sapwalk.products.internal.ProductColumns;

/** The stock left of each product in the current run, where some is limited. A unit here serves one purchase. */
final class Stock {
    private final int[] initial;
    private final int[] units;
    private final int[] soldOutAt;

    /** A bit for each product that has no units. It is asked at every guess, and so stays in the cache. */
    private final long[] gone;

    /** The products below their initial stock, where there are deliveries. */
    private final @Nullable IntArrayList depleted;

    Stock(int[] initial, boolean withDeliveries) {
        this.initial = initial;
        units = new int[initial.length];
        soldOutAt = new int[initial.length];
        gone = new long[initial.length / Long.SIZE + 1];
        depleted = withDeliveries ? new IntArrayList() : null;
        for (int product = 0; product < initial.length; product++) {
            set(product, initial[product], Shelves.NEVER);
        }
    }

    /** Returns 1 for a product that has no units, and otherwise 0. */
    int countGone(int product) {
        return (int) (gone[product >>> 6] >>> product) & 1;
    }

    int initial(int product) {
        return initial[product];
    }

    int units(int product) {
        return units[product];
    }

    int soldOutAt(int product) {
        return soldOutAt[product];
    }

    /** Sells one unit, and returns true if it was the last. */
    boolean takeUnit(int product, int tick) {
        if (depleted != null && units[product] == initial[product]) {
            depleted.add(product);
        }
        if (--units[product] > 0) {
            return false;
        }
        set(product, 0, soldOutAt[product] == Shelves.NEVER ? tick : soldOutAt[product]);
        return true;
    }

    /** Adds up to so many units to each product, never past its initial stock, and passes on those that are back. */
    void deliver(IntUnaryOperator most, IntConsumer back) {
        IntArrayList products = requireNonNull(depleted);
        int stillDepleted = 0;
        for (int i = 0; i < products.size(); i++) {
            int product = products.getInt(i);
            if (initial[product] == ProductColumns.UNLIMITED) {
                // It has no deliveries, so a stock that outside code gave it stays as it is.
                continue;
            }
            int before = units[product];
            set(product, before + Math.min(most.applyAsInt(product), initial[product] - before), soldOutAt[product]);
            if (before == 0) {
                back.accept(product);
            }
            if (units[product] < initial[product]) {
                products.set(stillDepleted++, product);
            }
        }
        products.size(stillDepleted);
    }

    /** Restores a product's stock, as a new run must for each that changed. Returns true if it was sold out. */
    boolean refill(int product) {
        boolean wasGone = units[product] == 0;
        set(product, initial[product], Shelves.NEVER);
        if (depleted != null) {
            depleted.clear();
        }
        return wasGone;
    }

    /** Gives a product so many units, and the tick at which it first sold out. */
    void put(int product, int left, int tick) {
        boolean wasDepleted = units[product] < initial[product];
        set(product, left, tick);
        if (depleted != null && wasDepleted && left >= initial[product]) {
            depleted.rem(product);
        } else if (depleted != null && !wasDepleted && left < initial[product]) {
            depleted.add(product);
        }
    }

    private void set(int product, int left, int tick) {
        units[product] = left;
        soldOutAt[product] = tick;
        gone[product >>> 6] = (gone[product >>> 6] & ~(1L << product)) | ((long) ((left - 1) >>> 31) << product);
    }
}
