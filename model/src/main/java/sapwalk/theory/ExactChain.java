package sapwalk.theory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The Markov chain of the number of other nodes left. It is exact where links are drawn independently, because a walk
 * has seen no link between the nodes that remain. Only the band of states that matter is held.
 */
final class ExactChain {
    /** A chance this small is dropped. */
    private static final double NEGLIGIBLE = 1e-18;

    /** A binomial is negligible outside a range this many standard deviations wide. */
    private static final int SPAN = 16;

    /** Working out a move costs about as much as this many multiplications. */
    private static final int COST_OF_MOVE = 20;

    private final int nodes;
    private final double positive;
    private final double negative;
    private final Map<Integer, Moves> movesByOthers = new HashMap<>();

    /** From one state: the chance of stopping, and of going on with {@code fewest + i} nodes pruned. */
    @SuppressWarnings("ArrayRecordComponent") // Moves are never compared.
    private record Moves(double stop, int fewest, double[] onward) {}

    ExactChain(int nodes, double positive, double negative) {
        this.nodes = nodes;
        this.positive = positive;
        this.negative = negative;
    }

    /** Estimates the multiplications for walks of up to so many steps. */
    double cost(int steps) {
        double pruned = negative * nodes;
        double band = 1 + SPAN * Math.sqrt(Math.min(steps * pruned, nodes / 4.0)) / 2;
        double moves = 1 + SPAN * Math.sqrt(pruned);
        return moves * (steps * band + COST_OF_MOVE * Math.min(nodes, steps * (1 + pruned)));
    }

    LengthDistribution lengths() {
        DoubleStream.Builder lengths = DoubleStream.builder();
        // band[i] is the chance that the walk goes on with most - i other nodes left.
        double[] band = {1};
        int most = nodes - 1;
        double alive = 1;
        while (alive > LengthDistribution.TAIL) {
            Moves[] moves = new Moves[band.length];
            int width = 0;
            for (int i = 0; i < band.length; i++) {
                moves[i] = movesByOthers.computeIfAbsent(most - i, this::moves);
                width = Math.max(width, i + moves[i].fewest + moves[i].onward.length);
            }
            double stops = 0;
            double[] next = new double[width];
            for (int i = 0; i < band.length; i++) {
                stops += band[i] * moves[i].stop;
                addScaled(band[i], moves[i].onward, next, i + moves[i].fewest);
            }
            lengths.add(stops);
            alive = sum(next);
            int from = 0;
            while (from < width && next[from] <= NEGLIGIBLE) {
                from++;
            }
            while (width > from && next[width - 1] <= NEGLIGIBLE) {
                width--;
            }
            band = Arrays.copyOfRange(next, from, width);
            for (int passed = 0; passed <= from; passed++) {
                movesByOthers.remove(most--);
            }
        }
        return new LengthDistribution(lengths.build().toArray());
    }

    private Moves moves(int others) {
        double stop = Powers.ofNone(positive, others);
        if (stop == 1 || negative == 1) {
            return new Moves(1, 0, new double[0]);
        }
        // The binomial is built outwards from its mode, since (1 - p)^m underflows on a dense layer.
        int mode = (int) Math.min(others, (others + 1.0) * negative);
        int reach = (int) (SPAN * (1 + Math.sqrt(others * negative * (1 - negative))) / 2 + 4);
        int fewest = Math.max(0, mode - reach);
        double[] onward = new double[(negative == 0 ? 0 : Math.min(others, mode + reach)) - fewest + 1];
        double odds = negative / (1 - negative);
        onward[mode - fewest] = 1;
        for (int b = mode + 1; b - fewest < onward.length; b++) {
            onward[b - fewest] = onward[b - fewest - 1] * odds * (others - b + 1) / b;
        }
        for (int b = mode - 1; b >= fewest; b--) {
            onward[b - fewest] = onward[b - fewest + 1] / odds * (b + 1) / (others - b);
        }
        double total = sum(onward);
        double linked = Math.min(1, positive / (1 - negative));
        double goesOn = Powers.ofSome(linked, others - fewest - (onward.length - 1));
        for (int i = onward.length - 1; i >= 0; i--) {
            onward[i] *= goesOn / total;
            goesOn += (1 - goesOn) * linked;
        }
        int kept = onward.length;
        while (kept > 0 && onward[kept - 1] <= NEGLIGIBLE) {
            kept--;
        }
        return new Moves(stop, fewest, Arrays.copyOf(onward, kept));
    }

    private static void addScaled(double factor, double[] values, double[] sums, int offset) {
        for (int i = 0; i < values.length; i++) {
            sums[offset + i] += factor * values[i];
        }
    }

    /** A stream's sum may differ between Java versions in its last bit. */
    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
