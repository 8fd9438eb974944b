package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import sapwalk.network.Layer;

/**
 * Follows a basket through a shop, in all segments at once, and so finds its likelihood. One serves one thread, and
 * holds what it found until the next basket.
 *
 * <p>A choice's chance is its weight over the weight of all that is in view. That total is the whole shop's less what
 * has been struck, so a step costs as much as the basket has struck, however many products there are.
 */
public final class BasketLikelihood {
    /** Scanning this many complements costs as much as looking one up. */
    private static final int LOOKUP_COST = 6;

    private static final double LEAST_TOTAL = 1e-12;
    private static final double NEAR_UNDERFLOW = 1e-100;

    private final Shop shop;
    private final ViewChances chances;
    private final double[] inView;
    private final double[] belief;
    private final Losses struck = new Losses();
    private final Losses unlinked = new Losses();
    private final ViewChances.Loss strike;

    /** By step and then segment: one over the total weight. */
    private double[][] rates = new double[0][];

    private int[] basket = {};
    private int step;
    private double logFirst;
    private double logLater;

    @SuppressWarnings("UnusedVariable") // The compiler would drop reads whose result goes nowhere.
    private double fetched;

    public BasketLikelihood(Shop shop) {
        this.shop = shop;
        chances = new ViewChances(shop);
        inView = new double[shop.segments()];
        belief = new double[shop.segments()];
        strike = (product, lost) -> {
            Vectors.add(inView, -lost, shop.appeal(product));
            struck.add(step, product, lost);
        };
    }

    public BasketLikelihood follow(int[] products) {
        begin(products);
        logFirst = Math.log(observe(products[0]));
        logLater = 0;
        double later = 1;
        for (step = 1; step < products.length; step++) {
            int last = products[step - 1];
            int next = products[step];
            chances.strike(last, strike);
            chances.strikeSubstitutesOf(last, strike);
            weighView(last);
            later *= observe(next) * (1 + shop.links().preference(last, next)) * chances.of(next);
            if (later < NEAR_UNDERFLOW) {
                logLater += Math.log(later);
                later = 1;
            }
        }
        logLater += Math.log(later);
        return this;
    }

    /** Returns the log-likelihood of the purchases after the first, given the first. */
    public double logLater() {
        return logLater;
    }

    /** Returns the log-likelihood of all the purchases, given their number. */
    public double logAll() {
        return logFirst + logLater;
    }

    /** Returns the chance that the basket came from each segment, by its products and its size. */
    public double[] membership() {
        double[] membership = new double[belief.length];
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < belief.length; k++) {
            membership[k] = shop.stopping().logChance(basket.length, k);
            most = belief[k] > 0 ? Math.max(most, membership[k]) : most;
        }
        for (int k = 0; k < belief.length; k++) {
            membership[k] = belief[k] > 0 ? belief[k] * Math.exp(membership[k] - most) : 0;
        }
        Vectors.normalise(membership);
        return membership;
    }

    /** Returns one over the total weight in view at a step, in each segment. */
    public double[] rate(int atStep) {
        return rates[atStep];
    }

    /** Returns the parts of products that were struck, each with the first step that lacked it. */
    public Losses struck() {
        return struck;
    }

    /** Returns the parts of link weights that a step lacked, because the complement had been struck. */
    public Losses unlinked() {
        return unlinked;
    }

    private void begin(int[] products) {
        for (int product : products) {
            fetched += Vectors.touch(shop.appeal(product)) + Vectors.touch(shop.pull(product));
        }
        basket = products;
        step = 0;
        chances.reset();
        struck.clear();
        unlinked.clear();
        if (rates.length < products.length) {
            rates = new double[2 * products.length][shop.segments()];
        }
        Arrays.fill(rates[0], 1);
        Arrays.fill(inView, 1);
        Arrays.setAll(belief, shop::share);
    }

    private void weighView(int last) {
        double[] total = rates[step];
        double[] pull = shop.pull(last);
        for (int k = 0; k < total.length; k++) {
            total[k] = inView[k] + pull[k];
        }
        Layer complements = shop.links().complements();
        IntArrayList touched = chances.touched();
        if (complements.degree(last) <= LOOKUP_COST * touched.size()) {
            for (int i = 0; i < complements.degree(last); i++) {
                int complement = complements.neighbour(last, i);
                if (chances.of(complement) < 1) {
                    unlink(complement, complements.weight(last, i));
                }
            }
        } else {
            for (int i = 0; i < touched.size(); i++) {
                unlink(touched.getInt(i), shop.links().preference(last, touched.getInt(i)));
            }
        }
        for (int k = 0; k < total.length; k++) {
            total[k] = 1 / (Math.abs(total[k]) + LEAST_TOTAL);
        }
    }

    private void unlink(int complement, double weight) {
        if (weight > 0) {
            double lost = weight * (1 - chances.of(complement));
            Vectors.add(rates[step], -lost, shop.appeal(complement));
            unlinked.add(step, complement, lost);
        }
    }

    /** Updates the belief in each segment by a purchase, and returns its chance but for links. */
    private double observe(int product) {
        double[] appeal = shop.appeal(product);
        double[] rate = rates[step];
        for (int k = 0; k < belief.length; k++) {
            belief[k] *= appeal[k] * rate[k];
        }
        return Vectors.normalise(belief);
    }

    /** Amounts that products lost, in the order of the steps. */
    public static final class Losses {
        private final IntArrayList steps = new IntArrayList();
        private final IntArrayList products = new IntArrayList();
        private final DoubleArrayList amounts = new DoubleArrayList();

        /** Takes each amount × the values of its step from the sums of its product. */
        public void subtract(double[][] byStep, double[][] byProduct) {
            for (int i = 0; i < steps.size(); i++) {
                Vectors.add(byProduct[products.getInt(i)], -amounts.getDouble(i), byStep[steps.getInt(i)]);
            }
        }

        private void add(int step, int product, double amount) {
            steps.add(step);
            products.add(product);
            amounts.add(amount);
        }

        private void clear() {
            steps.clear();
            products.clear();
            amounts.clear();
        }
    }
}
