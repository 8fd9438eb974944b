package sapwalk.model;

/** Chooses a user's first product. */
@FunctionalInterface
public interface StartRule {
    /** Returns a node that the user {@linkplain User#mayWishFor may wish for}, such as any open one, or {@link User#NONE} to leave. */
    int first(User user);
}
