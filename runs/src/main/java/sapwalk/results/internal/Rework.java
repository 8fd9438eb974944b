package sapwalk.results.internal;

/**
 * What may be done to a finished result.
 *
 * @param extend give it more runs, networks or points
 * @param remake make it again if it is damaged
 */
public record Rework(boolean extend, boolean remake) {
    public static final Rework NONE = new Rework(false, false);
}
