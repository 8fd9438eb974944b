package sapwalk.model.internal.shop;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import sapwalk.internal.Binary;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.view.View;

/** What the built-in rules know of a user: the view, the basket and the random stream. */
public final class Shopper {
    /** In place of a product. */
    public static final int NONE = -1;

    /** Few walks outgrow a basket of this size. */
    private static final int LONG_WALK = 1 << 15;

    private static final int SHORT_WALK = 16;

    private final Shelves shelves;
    private final View view;
    private final RandomStream random = new RandomStream();

    /** Whether the shelves book the basket only when they are asked about it. */
    private final boolean bookedLater;

    private int[] basket;
    private int purchases;
    private int lastPurchase = NONE;
    private int arrivalTick;
    private boolean noticesSoldOut;

    private Shopper(Shelves shelves, View view, int room, boolean bookedLater) {
        this.shelves = shelves;
        this.view = view;
        this.bookedLater = bookedLater;
        basket = new int[room];
    }

    public static Shopper inCrowd(Shelves shelves, View view) {
        return new Shopper(shelves, view, SHORT_WALK, false);
    }

    /** Returns one for the fast path, which the shelves must {@linkplain Shelves#follow follow}. */
    public static Shopper alone(Shelves shelves, View view) {
        return new Shopper(shelves, view, Math.min(LONG_WALK, shelves.products()), !shelves.salesPull());
    }

    public void enter(int tick, boolean wishesForSoldOut) {
        arrivalTick = tick;
        noticesSoldOut = wishesForSoldOut;
        purchases = 0;
        lastPurchase = NONE;
    }

    public View view() {
        return view;
    }

    public RandomStream random() {
        return random;
    }

    public int arrivalTick() {
        return arrivalTick;
    }

    public int purchases() {
        return purchases;
    }

    public int purchase(int step) {
        return basket[Objects.checkIndex(step, purchases)];
    }

    public int lastPurchase() {
        return lastPurchase;
    }

    boolean isBookedLater() {
        return bookedLater;
    }

    public boolean findsInStock(int product) {
        return shelves.inStock(product);
    }

    public boolean isOpen(int node) {
        return shelves.inStock(node) && view.contains(node);
    }

    public boolean mayWishFor(int node) {
        return isOffered(node) && view.contains(node);
    }

    /** A quicker {@link #mayWishFor}, once the view is {@linkplain View#ready ready}. */
    public boolean mayWishForReadied(int node) {
        return isOffered(node) && view.containsReadied(node);
    }

    /** Tells whether stock lets the user wish for the product. */
    public boolean isOffered(int product) {
        return shelves.inStock(product) || noticesSoldOut;
    }

    public void buy(int product) {
        if (!bookedLater) {
            shelves.sell(product, arrivalTick + purchases);
        }
        putInBasket(product);
        view.beginStep();
    }

    private void putInBasket(int product) {
        if (purchases == basket.length) {
            basket = Arrays.copyOf(basket, 4 * purchases);
        }
        basket[purchases++] = product;
        lastPurchase = product;
    }

    public void write(DataOutput out) throws IOException {
        random.write(out);
        Binary.writeInts(out, Arrays.copyOf(basket, purchases));
    }

    public void read(DataInput in) throws IOException {
        random.read(in);
        Arrays.stream(Binary.readInts(in)).forEach(this::putInBasket);
    }
}
