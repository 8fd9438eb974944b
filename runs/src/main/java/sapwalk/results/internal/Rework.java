package sapwalk.results.internal;

/**
 * What may be done to a finished result.
 *
 * @param remake whether to make it again if it is damaged
 */
public record Rework(Extending extending, boolean remake) {
    public static final Rework NONE = new Rework(Extending.IMPOSSIBLE, false);

    /** Giving it more runs, networks or points. */
    public enum Extending {
        IMPOSSIBLE,
        NOT_ASKED,
        ASKED
    }
}
