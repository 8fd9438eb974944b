package sapwalk.model;

/**
 * Watches the runs of one model, on that model's thread. It must not draw from a user's random stream, and should not
 * keep a {@link User} past {@link #left}, since the object may serve the next user.
 */
public interface Observer {
    default void runStarted(SapModel model) {}

    /** Called after the sale and before the pruning, when the user's view is the paper's G(t). */
    default void bought(User user, int product) {}

    /**
     * Called when a wish is sold out or too dear, before it is struck and before any purchase in its place.
     *
     * @param substitute the product that the user will buy instead, or {@link User#NONE} for a lost sale
     */
    default void missed(User user, int wish, int substitute) {}

    default void left(User user, Departure reason) {}

    default void runFinished(SapModel model) {}

    /**
     * Tells whether this observer needs the run to advance tick by tick. If none does, independent users may take their
     * whole walks one after another, which is faster. The schedule and {@link SapModel#users()} then stand still, and
     * {@link User#tick()} gives the time.
     */
    default boolean needsTicks() {
        return true;
    }
}
