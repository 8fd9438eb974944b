package sapwalk.model;

/** Why a user left. */
public enum Departure {
    /** No complement of the last purchase was left in view. */
    DEAD_END,
    /** A complement was in view, but all such were out of stock. */
    SOLD_OUT,
    /** The user stopped by {@code walk.stopProbability}. */
    STOPPED,
    /** The user had made {@code walk.maxPurchases}. */
    BUDGET
}
