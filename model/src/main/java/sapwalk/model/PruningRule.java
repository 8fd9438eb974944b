package sapwalk.model;

/** Decides what a purchase rules out. The product itself is always struck, which is why every walk ends. */
@FunctionalInterface
public interface PruningRule {
    /** Calls {@link User#strike} or {@link User#strikeSubstitutesOf} for what the user will now not buy. */
    void prune(User user, int bought);
}
