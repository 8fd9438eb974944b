package sapwalk.report.internal.walks;

/** Classes of degrees that widen in step with the degree, so that the few hubs are pooled. */
public final class DegreeClasses {
    private static final int SINGLE_UP_TO = 12;
    private static final double GROWTH = 1.25;

    private DegreeClasses() {}

    /** Returns the least degree of this degree's class. */
    public static int first(int degree) {
        int first = Math.min(degree, SINGLE_UP_TO);
        while (next(first) <= degree) {
            first = next(first);
        }
        return first;
    }

    /** Takes the least degree of a class, and returns that of the next. */
    public static int next(int first) {
        return first < SINGLE_UP_TO ? first + 1 : (int) (first * GROWTH);
    }
}
