package sapwalk.fit.internal.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;

/**
 * Each segment's chances of stopping after the first, second, … purchase. The last chance repeats.
 *
 * <p>The odds of stopping are a factor of the step times a factor of the segment, so segments differ in how soon they
 * stop and not in where. With a free chance for each step, EM makes a segment out of the baskets of one size.
 */
public final class Stopping {
    /** Steps share one chance until they have seen this many baskets end, or all that remain. */
    private static final int ENDINGS = 30;

    /** Late steps share one at least until the basket has grown by this factor. */
    private static final double LEAST_GROWTH = 1.15;

    /** Each segment is credited with this many baskets of all users' sizes, so that it rules out no size. */
    private static final double PRIOR_BASKETS = 10;

    /** Nor is a basket larger than any seen ruled out. */
    private static final double MOST = 0.9999;

    private static final double LEAST_CHANCE_OF_SIZE = 1e-100;

    private static final int FITTING_SWEEPS = 12;

    /** By step and then segment. */
    private final double[][] chances;

    /** By basket size, up to the first that ends by the repeating chance, and then segment. */
    private final double[][] bySize;

    private Stopping(double[][] chances) {
        this.chances = chances;
        bySize = new double[chances.length][chances[0].length];
        for (int k = 0; k < chances[0].length; k++) {
            double reached = 1;
            for (int step = 0; step < chances.length; step++) {
                bySize[step][k] = reached * chances[step][k];
                reached *= 1 - chances[step][k];
            }
        }
    }

    /** Returns the stopping of a single segment that has all the baskets. */
    public static Stopping of(Baskets baskets) {
        int largest =
                IntStream.range(0, baskets.count()).map(baskets::size).max().orElse(1);
        double[][] ended = new double[largest][1];
        for (int basket = 0; basket < baskets.count(); basket++) {
            ended[baskets.size(basket) - 1][0]++;
        }
        return of(ended);
    }

    /** Takes the number of baskets that ended after each step, by step and then segment. */
    public static Stopping of(double[][] counted) {
        int segments = counted[0].length;
        double baskets = Arrays.stream(counted).mapToDouble(Vectors::sum).sum();
        double[][] ended = new double[counted.length][];
        double[][] reached = new double[counted.length + 1][segments];
        for (int step = counted.length - 1; step >= 0; step--) {
            double lent = segments == 1 ? 0 : PRIOR_BASKETS * Vectors.sum(counted[step]) / baskets;
            ended[step] = Arrays.stream(counted[step]).map(own -> own + lent).toArray();
            Vectors.add(reached[step], 1, reached[step + 1]);
            Vectors.add(reached[step], 1, ended[step]);
        }
        List<Span> spans = new ArrayList<>();
        for (int end = 0; end < ended.length; ) {
            int first = end;
            double[] stopped = new double[segments];
            double[] asked = new double[segments];
            do {
                Vectors.add(stopped, 1, ended[end]);
                Vectors.add(asked, 1, reached[end]);
                end++;
            } while (end < ended.length
                    && (end < first * LEAST_GROWTH
                            || Math.min(Vectors.sum(stopped), Vectors.sum(reached[end])) < ENDINGS - 0.5));
            spans.add(new Span(end < ended.length ? end - first : 1, stopped, asked));
        }
        for (int sweep = 0; sweep < FITTING_SWEEPS; sweep++) {
            for (int k = 0; k < segments; k++) {
                scaleOdds(spans, k, k + 1);
            }
            spans.forEach(span -> scaleOdds(List.of(span), 0, segments));
        }
        return new Stopping(spans.stream()
                .flatMap(span -> Collections.nCopies(span.steps, span.chances).stream())
                .toArray(double[][]::new));
    }

    /** Steps that share their chances, with how often each segment's users stopped there and could have. */
    @SuppressWarnings("ArrayRecordComponent") // Spans are never compared.
    private record Span(int steps, double[] stopped, double[] asked, double[] chances) {
        Span(int steps, double[] stopped, double[] asked) {
            this(steps, stopped, asked, new double[asked.length]);
            Arrays.fill(chances, Math.min(MOST, Vectors.sum(stopped) / Vectors.sum(asked)));
        }
    }

    /** Scales the odds of some spans and a range of segments by one factor, towards the stops that were counted. */
    private static void scaleOdds(List<Span> spans, int fromSegment, int toSegment) {
        double asked = 0;
        double stopped = 0;
        double expected = 0;
        for (Span span : spans) {
            for (int k = fromSegment; k < toSegment; k++) {
                asked += span.asked[k];
                stopped += span.stopped[k];
                expected += span.asked[k] * span.chances[k];
            }
        }
        stopped = Math.min(stopped, MOST * asked);
        double factor = stopped / (asked - stopped) * (asked - expected) / expected;
        for (Span span : spans) {
            for (int k = fromSegment; k < toSegment; k++) {
                double chance = span.chances[k];
                span.chances[k] = Math.min(MOST, factor * chance / (factor * chance + 1 - chance));
            }
        }
    }

    /** Returns the stopping of new segments, each of which stops as one of these does. */
    public Stopping inheritedFrom(int[] parents) {
        return new Stopping(Arrays.stream(chances)
                .map(step -> Arrays.stream(parents).mapToDouble(k -> step[k]).toArray())
                .toArray(double[][]::new));
    }

    public double[] chances(int segment) {
        return Arrays.stream(chances).mapToDouble(step -> step[segment]).toArray();
    }

    public double meanSize(int segment) {
        double mean = 0;
        double reached = 1;
        for (int step = 0; step < chances.length - 1; step++) {
            mean += reached;
            reached *= 1 - chances[step][segment];
        }
        return mean + reached / chances[chances.length - 1][segment];
    }

    /** Returns each segment's chance of a basket of this size. */
    public double[] chancesOfSize(int size) {
        int last = chances.length - 1;
        if (size <= chances.length) {
            return bySize[size - 1];
        }
        return IntStream.range(0, bySize[last].length)
                .mapToDouble(k -> bySize[last][k] * StrictMath.pow(1 - chances[last][k], size - chances.length))
                .map(chance -> Math.max(LEAST_CHANCE_OF_SIZE, chance))
                .toArray();
    }
}
