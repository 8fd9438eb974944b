package sapwalk.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import sapwalk.BadInputException;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** Strikes each substitute independently, with probability r or r times the link's weight. */
final class RandomPruning implements PruningRule {
    private final Layer negative;
    private final double probability;
    private final boolean byWeight;

    private RandomPruning(Layer negative, double probability, boolean byWeight) {
        this.negative = negative;
        this.probability = probability;
        this.byWeight = byWeight;
    }

    static PruningRule of(Parameters parameters, SignedNetwork network) {
        double probability = parameters.get(WalkKeys.PRUNING_PROBABILITY);
        boolean byWeight = parameters.get(WalkKeys.PRUNING_BY_WEIGHT);
        if (byWeight) {
            requireProbabilities(network, probability);
        } else if (probability == 1) {
            return User::strikeSubstitutesOf;
        } else if (probability == 0) {
            return (user, bought) -> {};
        }
        return new RandomPruning(network.negative(), probability, byWeight);
    }

    @Override
    public void prune(User user, int bought) {
        int degree = negative.degree(bought);
        for (int i = 0; i < degree; i++) {
            if (user.random().nextDouble() < (byWeight ? probability * negative.weight(bought, i) : probability)) {
                user.strike(negative.neighbour(bought, i));
            }
        }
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
