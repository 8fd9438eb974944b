package sapwalk.gui.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import sapwalk.gui.internal.layout.ShopRanking;
import sapwalk.model.SapModel;
import sapwalk.params.MarketKeys;

/**
 * What the windows show: a run's history, from one user's viewpoint or as a whole market, and which part of the
 * network. Changed on Swing's thread only.
 */
public final class ViewState {
    /** What the picture shows: the whole network, or a neighbourhood. */
    public enum Focus {
        NETWORK,
        USER,
        PRODUCT
    }

    /** With more nodes than this in sight, there is no room for their names. */
    public static final int MOST_LEGIBLE = 250;

    private final List<Runnable> listeners = new ArrayList<>();
    private RunHistory history;
    private int user;
    private boolean wholeMarket = true;
    private int linksShown = ShopRanking.USUAL_LINKS;
    private Focus focus = Focus.NETWORK;
    private OptionalInt product = OptionalInt.empty();

    public ViewState(RunHistory history) {
        this.history = history;
    }

    public RunHistory history() {
        return history;
    }

    public SapModel model() {
        return history.model();
    }

    /** Tells whether a run has several users. */
    public boolean isMarket() {
        return lastUser() > 0;
    }

    /** Returns the highest number of a user who can be followed. */
    public int lastUser() {
        return Math.min(model().parameters().get(MarketKeys.USERS), RunHistory.MAX_WALKS) - 1;
    }

    /** Returns the user who is followed, or was last. */
    public int user() {
        return Math.min(user, lastUser());
    }

    public boolean showsWholeMarket() {
        return wholeMarket && isMarket() && focus != Focus.USER;
    }

    /** Returns the followed user's walk, once it has begun. */
    public Optional<UserWalk> walk() {
        return history.walk(user());
    }

    public Focus focus() {
        return focus;
    }

    /** Returns the product that was found last. There always is one while the focus is on a product. */
    public OptionalInt product() {
        return product;
    }

    /** Returns how many links the picture shows, where they are ranked. */
    public int linksShown() {
        return linksShown;
    }

    public void showLinks(int count) {
        linksShown = count;
        focusOn(Focus.NETWORK);
    }

    /** Switches to another model's history. The product that was found stays, if the new network has its id. */
    public void show(RunHistory other) {
        if (product.isPresent()) {
            product = other.model().network().find(model().network().id(product.getAsInt()));
        }
        history = other;
        focusOn(focus == Focus.PRODUCT && product.isEmpty() ? Focus.NETWORK : focus);
    }

    /** Goes back to the view that the console starts with. */
    public void reset() {
        user = 0;
        linksShown = ShopRanking.USUAL_LINKS;
        wholeMarket = true;
        product = OptionalInt.empty();
        focusOn(Focus.NETWORK);
    }

    /** Follows a user. Coming from a whole market that is too large to read, it shows the user's neighbourhood. */
    public void follow(int number) {
        boolean closesIn = showsWholeMarket() && model().network().nodes() > MOST_LEGIBLE;
        user = number;
        wholeMarket = false;
        focusOn(closesIn ? Focus.USER : focus);
    }

    /** Follows the same user as before or, if that user has left, the newest user in the shop. */
    public void followSomeone() {
        int chosen = user();
        synchronized (history.lock()) {
            if (walk().filter(UserWalk::isShopping).isEmpty()) {
                chosen = history.walks().stream()
                        .filter(UserWalk::isShopping)
                        .mapToInt(UserWalk::user)
                        .max()
                        .orElse(chosen);
            }
        }
        follow(chosen);
    }

    public void showWholeMarket() {
        wholeMarket = true;
        focusOn(focus == Focus.USER ? Focus.NETWORK : focus);
    }

    public void showProduct(int node) {
        product = OptionalInt.of(node);
        focusOn(Focus.PRODUCT);
    }

    public void focusOn(Focus chosen) {
        focus = chosen;
        refresh();
    }

    /** Has the windows show a change that was made between two ticks. */
    public void refresh() {
        listeners.forEach(Runnable::run);
    }

    /** Runs the listener now, and after each change of model, viewpoint or focus. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }
}
