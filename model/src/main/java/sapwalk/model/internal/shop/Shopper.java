package sapwalk.model.internal.shop;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.view.View;
import sapwalk.network.Layer;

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

    /** The stock, if it is limited and hides from this user what is sold out. */
    private @Nullable Stock hiding;

    private Shopper(Shelves shelves, View view, int room, boolean bookedLater) {
        this.shelves = shelves;
        this.view = view;
        this.bookedLater = bookedLater;
        basket = new int[room];
    }

    public static Shopper inCrowd(Shelves shelves, View view) {
        return new Shopper(shelves, view, SHORT_WALK, false);
    }

    /** Returns a shopper for the fast path, which the shelves must {@linkplain Shelves#follow follow}. */
    public static Shopper alone(Shelves shelves, View view) {
        return new Shopper(shelves, view, Math.min(LONG_WALK, shelves.products()), shelves.popularity() == null);
    }

    public void enter(int tick, boolean noticesSoldOut) {
        arrivalTick = tick;
        lookAtStock(noticesSoldOut);
        purchases = 0;
        lastPurchase = NONE;
    }

    /** Must be called again if stock becomes limited while the user is shopping. */
    public void lookAtStock(boolean noticesSoldOut) {
        hiding = noticesSoldOut ? null : shelves.stock();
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

    /** Tells whether a product that the user has wished for is in stock. */
    public boolean findsInStock(int product) {
        return hiding != null || shelves.inStock(product);
    }

    public boolean isOpen(int node) {
        return shelves.inStock(node) && view.contains(node);
    }

    public boolean mayWishFor(int node) {
        return isOffered(node) && view.contains(node);
    }

    /** A quicker {@link #mayWishFor}, once the view is {@linkplain View#ready ready}. */
    public boolean mayWishForReadied(int node) {
        return hiding == null ? view.containsReadied(node) : countWishable(node) != 0;
    }

    /**
     * Lists the places in a node's row that the user may wish for, and returns how many. The view must be ready. The
     * places are longs because the JIT then knows that storing one leaves the network's ints as they are.
     */
    public int listWishable(Layer layer, int node, long[] places) {
        int degree = layer.degree(node);
        int count = 0;
        // No branches, since which are open is hard to predict.
        for (int i = 0; i < degree; i++) {
            int product = layer.neighbour(node, i);
            places[count] = i;
            count += countWishable(product);
        }
        return count;
    }

    private int countWishable(int product) {
        return hiding == null
                ? view.countReadied(product)
                : view.countReadiedUnless(product, hiding.countGone(product));
    }

    /** Reads what the next turn will start with, so that it is in the cache by then. The result means nothing. */
    public int fetch(Layer positive) {
        int at = Math.max(0, lastPurchase);
        int degree = positive.degree(at);
        int guess = degree == 0 ? at : positive.neighbour(at, random.peekInt(degree));
        return basket[purchases & (basket.length - 1)] + view.fetch(guess);
    }

    /** Tells whether stock lets the user wish for the product. */
    public boolean isOffered(int product) {
        return hiding == null || hiding.countGone(product) == 0;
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
