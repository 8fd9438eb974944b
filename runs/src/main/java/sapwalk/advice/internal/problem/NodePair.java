package sapwalk.advice.internal.problem;

import java.util.List;

/** The pair of nodes that an {@link Action} is applied to, the lower first. */
public record NodePair(int lower, int higher) {
    public static NodePair of(int node, int other) {
        return new NodePair(Math.min(node, other), Math.max(node, other));
    }

    public List<Integer> nodes() {
        return List.of(lower, higher);
    }

    /** Saved progress names its comparisons by this text. */
    @Override
    public String toString() {
        return "Edit[lower=" + lower + ", higher=" + higher + "]";
    }
}
