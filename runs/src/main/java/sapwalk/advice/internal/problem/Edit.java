package sapwalk.advice.internal.problem;

/** The pair of nodes that an {@link Action} is applied to, the lower first. */
public record Edit(int lower, int higher) {
    public static Edit of(int node, int other) {
        return new Edit(Math.min(node, other), Math.max(node, other));
    }
}
