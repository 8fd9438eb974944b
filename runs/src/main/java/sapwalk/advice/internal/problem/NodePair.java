package sapwalk.advice.internal.problem;

/** The pair of nodes that an {@link Action} is applied to, the lower first. */
public record NodePair(int lower, int higher) {
    public static NodePair of(int node, int other) {
        return new NodePair(Math.min(node, other), Math.max(node, other));
}

/** Saved progress names its comparisons by this text. */
@Override
public String toString() { return "Edit[lower=" + lower + ", higher=" + higher + "]"; }
}
