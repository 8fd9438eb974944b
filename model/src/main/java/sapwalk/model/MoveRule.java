package sapwalk.model;

/** Chooses each product after the first. The built-in rules choose among the complements of the last purchase. */
@FunctionalInterface
public interface MoveRule {
    /** Returns a node that is {@linkplain User#isOpen open} to the user, or {@link User#NONE} to leave. */
    int next(User user);
}
