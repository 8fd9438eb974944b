package sapwalk.network;

/** Receives links one at a time. */
@FunctionalInterface
public interface LinkConsumer {
    /** Takes a link whose sign and strength are the sign and magnitude of {@code signedWeight}. */
    void accept(int source, int target, double signedWeight);
}
