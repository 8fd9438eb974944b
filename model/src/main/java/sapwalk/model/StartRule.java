package sapwalk.model;

/** Chooses a user's first product. */
@FunctionalInterface
public interface StartRule {
    /** Returns a node that is {@linkplain User#isOpen open} to the user, or {@link User#NONE} to leave. */
    int first(User user);
}
