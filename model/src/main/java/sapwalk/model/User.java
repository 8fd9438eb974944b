package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.internal.Binary;
import sapwalk.internal.RandomStream;
import sapwalk.network.Layer;

/** One shopper: a basket, a view of the network and a random stream. Rules and observers are handed one. */
public final class User {
    /** What a rule returns when there is nothing to buy. */
    public static final int NONE = -1;

    /** Few walks outgrow a basket of this size. */
    private static final int LONG_WALK = 1 << 15;

    private final SapModel model;
    private final Shelves shelves;
    private final Observers observers;
    private final View view;

    /** On the fast path: the basket hardly ever has to grow, and the shelves book it when they need to. */
    private final boolean walksAlone;

    private final RandomStream random = new RandomStream();

    private int id;
    private int arrivalTick;
    private int segment;
    private Rules rules;
    private int[] basket;
    private int purchases;
    private int lastPurchase = NONE;
    private boolean shopping;

    User(SapModel model, View view, boolean walksAlone) {
        this.walksAlone = walksAlone;
        basket = new int[walksAlone ? Math.min(LONG_WALK, model.network().nodes()) : 8];
        this.model = model;
        this.view = view;
        shelves = model.shelves();
        observers = model.observers();
        rules = model.segments().rules(0);
    }

    /** Returns the user's number in the run, from 0 in order of arrival. */
    public int id() {
        return id;
    }

    /** Returns the user's place in {@link Parameters#segments()}. */
    public int segment() {
        return segment;
    }

    public SapModel model() {
        return model;
    }

    /** Returns the user's own stream. A rule that draws from this alone keeps every run repeatable. */
    public UniformRandomProvider random() {
        return random;
    }

    public int arrivalTick() {
        return arrivalTick;
    }

    /** Returns the tick of the user's latest purchase or, once gone, of the departure. */
    public int tick() {
        return arrivalTick + (shopping && purchases > 0 ? purchases - 1 : purchases);
    }

    public boolean isShopping() {
        return shopping;
    }

    /** Returns the number of products bought so far. */
    public int purchases() {
        return purchases;
    }

    /** Returns the product bought at a step, counting from 0: the paper's X(t). */
    public int purchase(int step) {
        return basket[Objects.checkIndex(step, purchases)];
    }

    /** Returns the product bought last, or {@link #NONE} before the first. */
    public int lastPurchase() {
        return lastPurchase;
    }

    /** Tells whether the node has not been struck from this user's view. */
    public boolean sees(int node) {
        return view.contains(node);
    }

    /** Tells whether the user can buy the node: it is in view and in stock. */
    public boolean isOpen(int node) {
        return shelves.inStock(node) && view.contains(node);
    }

    /** Must come before {@link #isOpenReadied}, in each turn. */
    void readyView() {
        view.ready();
    }

    /** A quicker {@link #isOpen}. */
    boolean isOpenReadied(int node) {
        return shelves.inStock(node) && view.containsReadied(node);
    }

    /** Takes a node out of view for the rest of the run. For pruning rules. */
    public void strike(int node) {
        if (!observers.watchStrikes()) {
            view.strike(node);
        } else if (view.contains(node)) {
            view.strike(node);
            observers.struck(this, node);
        }
    }

    /** Strikes all negative neighbours of a node. With many users this takes far less memory than one by one. */
    public void strikeSubstitutesOf(int node) {
        if (observers.watchStrikes()) {
            Layer negative = model.network().negative();
            for (int i = 0; i < negative.degree(node); i++) {
                strike(negative.neighbour(node, i));
            }
            return;
        }
        view.strikeSubstitutesOf(node);
    }

    /** Becomes a newly arrived user of the current run. */
    void arrive(int number, int tick) {
        random.moveTo(model.runAddress(), number);
        enter(number, tick, model.segments().draw(random));
    }

    private void enter(int number, int tick, int ofSegment) {
        id = number;
        arrivalTick = tick;
        segment = ofSegment;
        rules = model.segments().rules(ofSegment);
        purchases = 0;
        lastPurchase = NONE;
        shopping = true;
    }

    void buy(int product) {
        if (!walksAlone) {
            shelves.sell(product, arrivalTick + purchases);
        }
        putInBasket(product);
        view.beginStep();
        observers.bought(this, product);
    }

    private void putInBasket(int product) {
        if (purchases == basket.length) {
            basket = Arrays.copyOf(basket, 2 * purchases);
        }
        basket[purchases++] = product;
        lastPurchase = product;
    }

    void leave(Departure reason) {
        shopping = false;
        observers.left(this, reason);
    }

    /** Tells whether stock alone keeps the user from a product. */
    boolean wantsSoldOutProduct() {
        if (!shelves.limitStock()) {
            return false;
        }
        if (purchases == 0) {
            // What others bought is gone from a shared view, whatever its stock.
            return !model.sharesView() || shelves.productsSold() == 0;
        }
        Layer positive = model.network().positive();
        for (int i = 0; i < positive.degree(lastPurchase); i++) {
            int complement = positive.neighbour(lastPurchase, i);
            if (!shelves.inStock(complement) && sees(complement)) {
                return true;
            }
        }
        return false;
    }

    /** Returns {@link #random()} with the extras that built-in rules use. */
    RandomStream stream() {
        return random;
    }

    Rules rules() {
        return rules;
    }

    void takeUpChangedRules() {
        rules = model.segments().rules(segment);
    }

    View view() {
        return view;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(id);
        out.writeInt(arrivalTick);
        out.writeInt(segment);
        random.write(out);
        Binary.writeInts(out, Arrays.copyOf(basket, purchases));
    }

    void read(DataInput in) throws IOException {
        enter(in.readInt(), in.readInt(), in.readInt());
        random.read(in);
        Arrays.stream(Binary.readInts(in)).forEach(this::putInBasket);
    }
}
