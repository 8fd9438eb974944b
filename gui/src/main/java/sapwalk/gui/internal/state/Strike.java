package sapwalk.gui.internal.state;

/**
 * A node leaving a view.
 *
 * @param purchase the user's last purchase at the time, {@code User.NONE}, {@link #SOLD_OUT} or {@link #TOO_DEAR}
 * @param tick when it happened, or {@link #BEFORE_CHECKPOINT}
 */
public record Strike(int node, int user, int purchase, int tick) {
    /** A checkpoint that was not saved from the console tells that a node is struck, but not how. */
    static final int BEFORE_CHECKPOINT = -2;

    /** No purchase struck the node: the user wished for it, and it was sold out. */
    static final int SOLD_OUT = -2;

    /** No purchase struck the node: the user wished for it, and would not pay its price. */
    static final int TOO_DEAR = -3;

    public boolean isOfMissedWish() {
        return purchase == SOLD_OUT || purchase == TOO_DEAR;
    }

    public boolean isOfSoldOutWish() {
        return purchase == SOLD_OUT;
    }
}
