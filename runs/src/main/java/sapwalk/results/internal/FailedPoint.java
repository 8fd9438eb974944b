package sapwalk.results.internal;

/**
 * A point of a sweep that could not be done.
 *
 * @param kept the size at which it has rows all the same, from before the result was extended
 */
public record FailedPoint(String cause, PointSize kept) {}
