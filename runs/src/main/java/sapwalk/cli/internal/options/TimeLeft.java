package sapwalk.cli.internal.options;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/**
 * Estimates the time left from the pace of the later half of the time so far, which leaves out a slow start. It gives
 * no estimate until the two quarters of that time agree.
 */
final class TimeLeft {
    private static final double LEAST_SECONDS = 2;
    private static final double AGREEMENT = 1.3;

    /** Moments are at least this factor apart, so a day's work keeps a few dozen. */
    private static final double SPACING = 1.05;

    private record Moment(double seconds, double share) {}

    private final Deque<Moment> moments = new ArrayDeque<>();
    private boolean settled;

    /** Notes the share that is done at a time since the start, and returns the seconds left if it can tell. */
    OptionalDouble at(double seconds, double share) {
        Moment now = new Moment(seconds, share);
        if (moments.isEmpty()
                || (share > moments.getLast().share()
                        && seconds >= SPACING * moments.getLast().seconds())) {
            moments.add(now);
        }
        Moment half = latestBy(seconds / 2);
        moments.removeIf(moment -> moment.seconds() < half.seconds());
        Moment threeQuarters = latestBy(seconds * 3 / 4);
        double ratio = pace(threeQuarters, now) / pace(half, threeQuarters);
        settled |= seconds >= LEAST_SECONDS && ratio < AGREEMENT && ratio > 1 / AGREEMENT;
        double left = (1 - share) / pace(half, now);
        return settled && Double.isFinite(left) ? OptionalDouble.of(left) : OptionalDouble.empty();
    }

    private Moment latestBy(double seconds) {
        return moments.stream()
                .filter(moment -> moment.seconds() <= seconds)
                .reduce(moments.getFirst(), (earlier, later) -> later);
    }

    private static double pace(Moment from, Moment to) {
        return (to.share() - from.share()) / (to.seconds() - from.seconds());
    }
}
