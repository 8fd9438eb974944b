package sapwalk.model;

/** Chooses each product after the first. The built-in rules choose among the complements of the last purchase. */
@FunctionalInterface
public interface MoveRule {
    /** Returns a node that the user {@linkplain User#mayWishFor may wish for}, such as any open one, or {@link User#NONE} to leave. */
    int next(User user);
}
