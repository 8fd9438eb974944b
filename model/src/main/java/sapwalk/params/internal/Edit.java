package sapwalk.params.internal;

import java.util.Optional;

/** One entry of the key {@code edits}. Products are given by their id or their name. */
public sealed interface Edit {
    /**
     * Changes a product.
     *
     * @param like makes it a new one, with this product's links and columns, and a substitute of it
     */
    record OfProduct(
            String product,
            Optional<String> like,
            Optional<Integer> stock,
            Optional<Double> price,
            Optional<Double> priceTimes,
            Optional<Double> appealTimes)
            implements Edit {}

    /** Gives a pair this signed weight in place of any link that it has; 0 leaves it none. */
    record OfLink(String source, String target, double weight) implements Edit {}
}
