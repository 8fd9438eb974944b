package sapwalk.model;

/** Why a user left. */
public enum Departure {
    /** Nothing that the user could wish for was left in view. */
    DEAD_END,
    /** Something was in view, but all such were out of stock. */
    SOLD_OUT,
    /** The user stopped by {@code walk.stopProbability} or {@code walk.stopByStep}. */
    STOPPED,
    /** The user had made {@code walk.maxPurchases}. */
    BUDGET,
    /** An outside rule chose nothing, though the built-in rule had something to offer. */
    SENT_HOME,
    /** Outside code ended the run, as by {@code SimState.kill()}, while the user was shopping. */
    CUT_SHORT
}
