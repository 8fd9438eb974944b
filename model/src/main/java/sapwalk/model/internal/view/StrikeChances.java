package sapwalk.model.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.IntConsumer;
import sapwalk.BadInputException;
import sapwalk.internal.RandomStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** The chance that a purchase strikes each of its substitutes: r, or r times the link's weight. */
public final class StrikeChances {
    private final Layer negative;
    private final double probability;
    private final boolean byWeight;

    public StrikeChances(SignedNetwork network, double probability, boolean byWeight) {
        negative = network.negative();
        this.probability = probability;
        this.byWeight = byWeight;
        if (byWeight) {
            requireProbabilities(network, probability);
        }
    }

    /** Draws once for each substitute, in order, and strikes those that are hit. */
    public void strike(int bought, RandomStream random, View view) {
        int degree = negative.degree(bought);
        long odds = RandomStream.odds(probability);
        for (int i = 0; i < degree; i++) {
            view.strikeIf(negative.neighbour(bought, i), random.nextHit(byWeight ? odds(bought, i) : odds));
        }
    }

    /** Makes the draws of {@link #strike}, and passes on each substitute that is hit. */
    public void forEachHit(int bought, RandomStream random, IntConsumer hit) {
        for (int i = 0; i < negative.degree(bought); i++) {
            if (random.nextHit(odds(bought, i)) == 1) {
                hit.accept(negative.neighbour(bought, i));
            }
        }
    }

    private long odds(int bought, int i) {
        return RandomStream.odds(byWeight ? probability * negative.weight(bought, i) : probability);
    }

    private static void requireProbabilities(SignedNetwork network, double probability) {
        double[] heaviest = {0};
        network.forEachLink((source, target, weight) -> heaviest[0] = Math.max(heaviest[0], -weight));
        if (probability * heaviest[0] > 1 + 1e-9) {
            BigDecimal most = new BigDecimal(Double.toString(1 / heaviest[0]), new MathContext(6, RoundingMode.DOWN));
            throw new BadInputException("with walk.pruningByWeight, a negative link of weight " + heaviest[0]
                    + " would prune with a probability above 1. Set walk.pruningProbability to " + most + " or less.");
        }
    }
}
