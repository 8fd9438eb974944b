package sapwalk.gui.internal.state;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.Layer;
import sapwalk.params.WalkKeys;

/** One user's walk. Unlike the model's {@link User}, it lasts until the next run. */
public final class UserWalk {
    /** In place of {@link #strikesBefore} for a purchase that nobody watched. */
    public static final int UNKNOWN = -1;

    private final int user;
    private final int segment;
    private final int arrivalTick;
    private final List<Strike> strikes;
    private final IntArrayList basket = new IntArrayList();
    private final IntArrayList strikesBefore = new IntArrayList();
    private @Nullable Departure departure;

    // RunHistoryFormat saves this field.
    double spent;

    UserWalk(int user, int segment, int arrivalTick, List<Strike> strikes) {
        this.user = user;
        this.segment = segment;
        this.arrivalTick = arrivalTick;
        this.strikes = strikes;
    }

    public int user() {
        return user;
    }

    public int segment() {
        return segment;
    }

    public int arrivalTick() {
        return arrivalTick;
    }

    public int purchases() {
        return basket.size();
    }

    /** Returns the paper's X(t). */
    public int purchase(int step) {
        return basket.getInt(step);
    }

    public int[] basket() {
        return basket.toIntArray();
    }

    public int lastPurchase() {
        return basket.isEmpty() ? User.NONE : basket.topInt();
    }

    /** Returns what the user has paid, at the prices of each purchase's moment. */
    public double spent() {
        return spent;
    }

    /** Returns what has left this user's view, in order. Users who share a view share this list. */
    public List<Strike> strikes() {
        return strikes;
    }

    /** Returns how many of the strikes came before a purchase: those that make the paper's G(t). */
    public int strikesBefore(int step) {
        return strikesBefore.getInt(step);
    }

    public Optional<Departure> departure() {
        return Optional.ofNullable(departure);
    }

    public boolean isShopping() {
        return departure == null;
    }

    /** Returns the complements that the user could buy next. */
    public int[] choices(SapModel model) {
        if (!isShopping() || basket.isEmpty()) {
            return new int[0];
        }
        BitSet struck = new BitSet();
        strikes.forEach(strike -> struck.set(strike.node()));
        Layer positive = model.network().positive();
        return IntStream.range(0, positive.degree(lastPurchase()))
                .map(i -> positive.neighbour(lastPurchase(), i))
                .filter(node -> !struck.get(node) && model.stock(node).orElse(1) > 0)
                .filter(node -> model.products().appeal(segment, node) > 0)
                .toArray();
    }

    /** Tells whether the user may buy other products next than the {@link #choices}. */
    public boolean browses(SapModel model) {
        return model.parameters()
                        .segments()
                        .get(segment)
                        .appliedTo(model.parameters())
                        .get(WalkKeys.BROWSING)
                > 0;
    }

    /** Returns the nodes other than itself that the last purchase ruled out. */
    public int[] justRuledOut() {
        return strikes.stream()
                .filter(strike -> strike.user() == user && strike.tick() == arrivalTick + purchases() - 1)
                .filter(strike -> !strike.isOfMissedWish())
                .mapToInt(Strike::node)
                .filter(node -> node != lastPurchase())
                .toArray();
    }

    /** Returns the products that the user wished for and found sold out or too dear, in order. */
    public int[] missed() {
        return strikes.stream()
                .filter(Strike::isOfMissedWish)
                .mapToInt(Strike::node)
                .toArray();
    }

    void buy(int product, int earlierStrikes, double paid) {
        spent += Double.isNaN(paid) ? 0 : paid;
        basket.add(product);
        strikesBefore.add(earlierStrikes);
    }

    void leave(Departure reason) {
        departure = reason;
    }
}
