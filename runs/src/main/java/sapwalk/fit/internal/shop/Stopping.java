package sapwalk.fit.internal.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;

/** Each segment's chances of stopping after the first, second, … purchase. The last repeats. */
public final class Stopping {
    /** Steps share one chance until they have seen this many baskets end, or all that remain. */
    private static final int ENDINGS = 30;

    /** A segment's chance leans on that of all users, times its haste, with the weight of this many endings. */
    private static final double PRIOR_ENDINGS = 10;

    /** By step and then segment. */
    private final double[][] chances;

    /** By basket size, up to the first that ends by the repeating chance, and then segment. */
    private final double[][] bySize;

    private Stopping(double[][] chances) {
        this.chances = chances;
        bySize = new double[chances.length][chances[0].length];
        for (int k = 0; k < chances[0].length; k++) {
            double goingOn = 0;
            for (int step = 0; step < chances.length; step++) {
                bySize[step][k] = goingOn + StrictMath.log(chances[step][k]);
                goingOn += StrictMath.log1p(-chances[step][k]);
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
    public static Stopping of(double[][] ended) {
        int segments = ended[0].length;
        double[][] reached = new double[ended.length + 1][segments];
        for (int step = ended.length - 1; step >= 0; step--) {
            Vectors.add(reached[step], 1, reached[step + 1]);
            Vectors.add(reached[step], 1, ended[step]);
        }
        List<Span> spans = new ArrayList<>();
        for (int end = 0; end < ended.length; ) {
            Span span = new Span(end, segments);
            do {
                Vectors.add(span.stopped, 1, ended[end]);
                Vectors.add(span.asked, 1, reached[end]);
                end++;
            } while (end < ended.length && Math.min(sum(span.stopped), sum(reached[end])) < ENDINGS - 0.5);
            spans.add(span);
        }
        double[] haste =
                IntStream.range(0, segments).mapToDouble(k -> haste(spans, k)).toArray();
        double[][] chances = new double[spans.get(spans.size() - 1).first + 1][];
        for (Span span : spans) {
            Arrays.fill(chances, span.first, chances.length, span.chances(haste));
        }
        return new Stopping(chances);
    }

    /** Returns how many times as readily as all users a segment stops, over all steps. */
    private static double haste(List<Span> spans, int segment) {
        return (spans.stream().mapToDouble(span -> span.stopped[segment]).sum() + 1)
                / (spans.stream()
                                .mapToDouble(span -> span.asked[segment] * span.overall())
                                .sum()
                        + 1);
    }

    /** Steps that share a chance, with each segment's endings among them and its occasions to end. */
    private static final class Span {
        private final int first;
        private final double[] stopped;
        private final double[] asked;

        Span(int first, int segments) {
            this.first = first;
            stopped = new double[segments];
            asked = new double[segments];
        }

        double overall() {
            return (sum(stopped) + 0.5) / (sum(asked) + 1);
        }

        double[] chances(double[] haste) {
            double overall = overall();
            return IntStream.range(0, stopped.length)
                    .mapToDouble(k -> (stopped[k] + PRIOR_ENDINGS)
                            / (asked[k] + PRIOR_ENDINGS / Math.min(haste[k] * overall, (1 + overall) / 2)))
                    .toArray();
        }
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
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

    /** Returns the logarithm of the chance that a basket has this size. */
    double logChance(int size, int segment) {
        int last = chances.length - 1;
        return size <= chances.length
                ? bySize[size - 1][segment]
                : bySize[last][segment] + (size - chances.length) * Math.log1p(-chances[last][segment]);
    }
}
