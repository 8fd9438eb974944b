package sapwalk.runs.internal.work;

import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/**
 * A rough guess at what a point's work takes, in the time of one user's walk. The clock corrects it.
 *
 * @param ofSetUp of making a model, and its network if that is generated
 */
public record Effort(double ofRun, double ofSetUp) {
    /** What an effort of 1 is taken to last, until the clock knows better. */
    static final double NANOS = 5000;

    private static final double OF_MODEL = 40;
    private static final double LINKS_MADE = 25;

    public static Effort of(Parameters point) {
        double degrees = point.get(NetworkKeys.POSITIVE_MEAN_DEGREE) + point.get(NetworkKeys.NEGATIVE_MEAN_DEGREE);
        double size = point.readsNetwork() ? 0 : point.get(NetworkKeys.NODES) * (1 + degrees / 2);
        return new Effort(point.get(MarketKeys.USERS), OF_MODEL + size / LINKS_MADE);
    }

    /** Returns the effort of one run with its share of the set-up. */
    public double perRun(long runsPerNetwork) {
        return ofRun + ofSetUp / (double) runsPerNetwork;
    }
}
