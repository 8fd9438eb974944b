package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.model.internal.view.StrikeChances;
import sapwalk.network.Layer;
import sapwalk.params.Parameters;

/** One shopper: a basket, a view of the network and a random stream. Rules and observers are handed one. */
public final class User {
    /** What a rule returns when there is nothing to buy. */
    public static final int NONE = Shopper.NONE;

    private final SapModel model;
    private final Observers observers;
    private final Shopper shopper;

    private int id;
    private int segment;
    private Rules rules;
    private int lostSales;
    private boolean shopping;

    User(SapModel model, Shopper shopper) {
        this.model = model;
        this.shopper = shopper;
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
        return shopper.random();
    }

    public int arrivalTick() {
        return shopper.arrivalTick();
    }

    /** Returns the tick of the user's latest purchase or, once gone, of the departure. */
    public int tick() {
        return arrivalTick() + (shopping && purchases() > 0 ? purchases() - 1 : purchases());
    }

    public boolean isShopping() {
        return shopping;
    }

    /** Returns the number of products bought so far. */
    public int purchases() {
        return shopper.purchases();
    }

    /** Returns the product bought at a step, counting from 0: the paper's X(t). */
    public int purchase(int step) {
        return shopper.purchase(step);
    }

    /** Returns the product bought last, or {@link #NONE} before the first. */
    public int lastPurchase() {
        return shopper.lastPurchase();
    }

    /** Returns how often the user found a wish sold out or too dear, and bought nothing in its place. */
    public int lostSales() {
        return lostSales;
    }

    /** Returns the choices so far: purchases and lost sales. */
    public int choices() {
        return purchases() + lostSales;
    }

    // What MASON's inspectors show, and can chart.

    /** Returns {@link #purchases()}. */
    public int getBasketSize() {
        return purchases();
    }

    /** Returns what the user has paid so far; NaN without prices. */
    public double getRevenue() {
        return model.prices().paidBy(this);
    }

    /** Returns {@link #lostSales()}. */
    public int getLostSales() {
        return lostSales;
    }

    /** Returns the name of the product bought last; empty text before the first. */
    public String getLastProduct() {
        return purchases() == 0 ? "" : model.network().label(lastPurchase());
    }

    public String getSegmentName() {
        return model.parameters().segments().get(segment).name();
    }

    /** Tells whether the node has not been struck from this user's view. */
    public boolean sees(int node) {
        return shopper.view().contains(node);
    }

    /** Tells whether the user can buy the node: it is in view and in stock. */
    public boolean isOpen(int node) {
        return shopper.isOpen(node);
    }

    /** Tells whether a rule may choose the node: it is open or, with {@code walk.substitution}, just in view. */
    public boolean mayWishFor(int node) {
        return shopper.mayWishFor(node);
    }

    /** Takes a node out of view for the rest of the run. For pruning rules. */
    public void strike(int node) {
        if (!observers.watchStrikes()) {
            shopper.view().strike(node);
        } else if (sees(node)) {
            shopper.view().strike(node);
            observers.struck(this, node);
        }
    }

    /** Strikes all negative neighbours of a node. With many users this takes far less memory than one by one. */
    public void strikeSubstitutesOf(int node) {
        if (!observers.watchStrikes()) {
            shopper.view().strikeSubstitutesOf(node);
            return;
        }
        Layer negative = model.network().negative();
        for (int i = 0; i < negative.degree(node); i++) {
            strike(negative.neighbour(node, i));
        }
    }

    void strikeSomeSubstitutesOf(int node, StrikeChances chances) {
        if (observers.watchStrikes()) {
            chances.forEachHit(node, shopper.random(), this::strike);
        } else {
            chances.strike(node, shopper.random(), shopper.view());
        }
    }

    /** Becomes a newly arrived user of the current run. */
    void arrive(int number, int tick) {
        shopper.random().moveTo(model.runs().address(), number);
        enter(number, tick, model.segments().draw(shopper.random()));
    }

    private void enter(int number, int tick, int ofSegment) {
        id = number;
        segment = ofSegment;
        rules = model.segments().rules(ofSegment);
        lostSales = 0;
        shopping = true;
        shopper.enter(tick, rules.noticeSoldOut());
    }

    /** Tells whether the wish is in stock, and draws whether the user pays its price. */
    boolean takes(int wish) {
        return shopper.findsInStock(wish) && rules.acceptsPrice(shopper, wish);
    }

    /** Strikes a missed wish, and returns the product to buy in its place or, for a lost sale, {@link #NONE}. */
    int miss(int wish) {
        int substitute = rules.substitute(this, wish);
        lostSales += substitute == NONE ? 1 : 0;
        model.shelves().misses().add(wish, substitute != NONE);
        observers.missed(this, wish, substitute);
        strike(wish);
        return substitute;
    }

    void buy(int product) {
        shopper.buy(product);
        observers.bought(this, product);
    }

    void leave(Departure reason) {
        shopping = false;
        observers.left(this, reason);
    }

    Rules rules() {
        return rules;
    }

    Shopper shopper() {
        return shopper;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(id);
        out.writeInt(arrivalTick());
        out.writeInt(segment);
        shopper.write(out);
        out.writeInt(lostSales);
    }

    void read(DataInput in, int version) throws IOException {
        enter(in.readInt(), in.readInt(), in.readInt());
        shopper.read(in);
        lostSales = version > 1 ? in.readInt() : 0;
    }
}
