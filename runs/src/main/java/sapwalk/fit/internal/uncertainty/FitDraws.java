package sapwalk.fit.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.internal.RandomStream;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.RunKeys;
import sapwalk.products.internal.FitUncertainty;

/**
 * The shops that a fit's receipts could as well have given. A question is put to each, and a {@link FitError} turns the
 * scatter of the answers into an error.
 *
 * @param baskets how many the shop was learnt from
 * @param sizeError the error of the mean size of a basket, as a share of that size
 */
public record FitDraws(int baskets, double sizeError) {
    public static final int COUNT = ProductKeys.DRAWS;

    // A draw's noise should be below the fit's, so it gets several users for each basket while that is cheap.
    // A large fit gets fewer, and its intervals then err on the wide side.
    private static final double MOST_USERS_PER_BASKET = 4;
    private static final double FEWEST_USERS_PER_BASKET = 1 / 3.0;
    private static final int CHEAP_USERS = 30_000;
    private static final int FEWEST_RUNS = 4;

    /** Returns nothing unless one of the scenarios is a fitted shop that has its uncertainty, and is no draw itself. */
    public static Optional<FitDraws> of(Parameters... scenarios) {
        List<FitUncertainty> fits = Stream.of(scenarios)
                .filter(FitDraws::canBeDrawn)
                .flatMap(scenario -> scenario.get(ProductKeys.UNCERTAINTY_FILE).stream())
                .distinct()
                .map(FitUncertainty::read)
                .toList();
        return fits.stream()
                .map(fit -> new FitDraws(fit.baskets(), fit.sizeError()))
                .reduce((one, other) -> one.baskets <= other.baskets ? one : other);
    }

    /** Tells whether the errors of answers on this scenario include those of a fit. */
    public static boolean canBeDrawn(Parameters scenario) {
        return scenario.get(ProductKeys.UNCERTAINTY_FILE).isPresent()
                && scenario.get(ProductKeys.UNCERTAINTY_DRAW).isEmpty();
    }

    /** Returns a scenario as a draw has it, counting from 0: on one network, and with runs and a seed of its own. */
    public Parameters parameters(Parameters scenario, int draw) {
        long users = (long)
                Math.min(MOST_USERS_PER_BASKET * baskets, Math.max(CHEAP_USERS, FEWEST_USERS_PER_BASKET * baskets));
        long seed = scenario.get(RunKeys.SEED);
        // Where the seed also changes the network, as network.sample does, another would give another shop.
        Parameters sized = scenario.with(
                        RunKeys.SEED.name(), scenario.hasRandomNetwork() ? seed : RandomStream.child(seed, draw))
                .with(RunKeys.NETWORKS.name(), 1)
                .with(RunKeys.RUNS.name(), Math.max(FEWEST_RUNS, users / scenario.get(MarketKeys.USERS)));
        return canBeDrawn(scenario) ? sized.with(ProductKeys.UNCERTAINTY_DRAW.name(), draw + 1) : sized;
    }

    public FitError newError() {
        return new FitError(sizeError);
    }
}
