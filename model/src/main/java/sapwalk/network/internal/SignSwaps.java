package sapwalk.network.internal;

import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.internal.Cancellation;
import sapwalk.network.SignedNetwork;

/** Moves a network's signs about. The linked pairs, the number of each sign and each sign's weights stay the same. */
public final class SignSwaps {
    /** A search by good swaps alone ends when so many sweeps in a row find none. */
    private static final int PATIENCE = 10;

    /** A sweep tries as many swaps as there are links, and at least this many. */
    private static final int SHORTEST_SWEEP = 500;

    /** Missing the goal by this share of the triangles is not worth changing more signs for. */
    private static final double NEAR_ENOUGH = 0.0005;

    private static final int COOLING_SWEEPS = 100;

    /** The last temperature, in triangles. At it, a swap that loses one triangle is taken once in 150 tries. */
    private static final double COLDEST = 0.2;

    private final SignedLinks links;
    private final BalanceCounter counter;
    private final UniformRandomProvider random;
    private final int[] positive;
    private final int[] negative;
    private final long goal;

    private SignSwaps(SignedNetwork network, double share, UniformRandomProvider random) {
        this.random = random;
        links = new SignedLinks(network);
        counter = new BalanceCounter(links);
        positive = links.withSign(1);
        negative = links.withSign(-1);
        goal = Math.round(share * (double) counter.triangles());
    }

    /** Deals the signs out again, with every arrangement equally likely. */
    public static SignedNetwork shuffle(SignedNetwork network, UniformRandomProvider random) {
        SignedLinks links = new SignedLinks(network);
        for (int link = links.count() - 1; link > 0; link--) {
            links.exchange(link, random.nextInt(link + 1));
        }
        return links.toNetwork();
    }

    /**
     * Swaps signs until a share of the triangles is balanced, or as near to it as the search gets. It takes only swaps
     * that come nearer, so as to change few signs, and turns to simulated annealing if those run out.
     */
    public static SignedNetwork balance(SignedNetwork network, double share, UniformRandomProvider random) {
        if (network.positive().links() == 0 || network.negative().links() == 0) {
            return network;
        }
        return new SignSwaps(network, share, random).search();
    }

    /** Returns the share of triangles with an even number of negative links; NaN without triangles. */
    public static double balancedShare(SignedNetwork network) {
        Triangles triangles = Triangles.of(network);
        return (double) triangles.balanced() / (double) triangles.total();
    }

    private SignedNetwork search() {
        descend();
        SignedNetwork descended = links.toNetwork();
        long missed = miss(0);
        if ((double) missed <= NEAR_ENOUGH * (double) counter.triangles()) {
            return descended;
        }
        anneal();
        descend();
        return miss(0) < missed ? links.toNetwork() : descended;
    }

    private void descend() {
        int fruitless = 0;
        while (fruitless < PATIENCE && miss(0) > 0) {
            long before = miss(0);
            sweep(0);
            fruitless = miss(0) < before ? 0 : fruitless + 1;
        }
    }

    private void anneal() {
        // With signs at random, a link's surplus is about the root of the triangles through it.
        double hottest = Math.max(1, Math.sqrt(3.0 * (double) counter.triangles() / links.count()));
        for (int done = 0; done < COOLING_SWEEPS; done++) {
            sweep(hottest * StrictMath.pow(COLDEST / hottest, done / (COOLING_SWEEPS - 1.0)));
        }
    }

    private void sweep(double temperature) {
        Cancellation.check();
        for (int tries = Math.max(SHORTEST_SWEEP, links.count()); tries > 0 && miss(0) > 0; tries--) {
            int i = random.nextInt(positive.length);
            int j = random.nextInt(negative.length);
            if (accepts(positive[i], negative[j], temperature)) {
                counter.swap(positive[i], negative[j]);
                int nowNegative = positive[i];
                positive[i] = negative[j];
                negative[j] = nowNegative;
            }
        }
    }

    private boolean accepts(int link, int other, double temperature) {
        if (!counter.isInTriangle(link) && !counter.isInTriangle(other)) {
            return false;
        }
        long loss = miss(counter.gainOfSwap(link, other)) - miss(0);
        return loss < 0 || (temperature > 0 && random.nextDouble() < StrictMath.exp((double) -loss / temperature));
    }

    /** Returns how many triangles from the goal the network would be after a gain. */
    private long miss(int gain) {
        return Math.abs(counter.balanced() + gain - goal);
    }
}
