package sapwalk.model;

/** An observer that also hears of every node as it leaves a view. That slows pruning, so it is a type of its own. */
public interface StrikeObserver extends Observer {
    /**
     * Called once for each node that the user's last purchase newly strikes, the purchase itself first, and for a
     * sold-out wish.
     */
    void struck(User user, int node);
}
