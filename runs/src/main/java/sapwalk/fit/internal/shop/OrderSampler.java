package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.network.Layer;

/**
 * Stands in for an order of purchase that receipts do not give. It proposes orders that follow the basket's positive
 * links, and weighs each by its likelihood over its chance of being proposed. An instance serves one thread.
 */
public final class OrderSampler {
    private static final int SCORED_ORDERS = 8;

    /** A basket of up to this many products has no more orders than that, so all of them are scored. */
    private static final int SMALL_BASKET = 3;

    private final LinkWeights links;
    private final BasketLikelihood likelihood;

    /** Each product's place in the basket, or -1. */
    private final int[] places;

    // The positive links within the basket, by place.
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    public OrderSampler(Shop shop) {
        links = shop.links();
        likelihood = new BasketLikelihood(shop);
        places = new int[shop.products()];
        Arrays.fill(places, -1);
    }

    /** Returns the same order or another, by a Metropolis–Hastings step towards those that are likely in a segment. */
    public int[] redraw(int[] basket, int segment, UniformRandomProvider random) {
        likelihood.inSegment(segment);
        findLinks(basket);
        int[] proposed = new int[basket.length];
        double old = logWeight(basket, proposed, random, true);
        return Math.log(random.nextDouble()) < logWeight(basket, proposed, random, false) - old ? proposed : basket;
    }

    /** Returns the logarithm of the mean likelihood over all orders. For a large basket it errs low on average. */
    double logLikelihood(int[] basket, UniformRandomProvider random) {
        likelihood.inAllSegments(basket);
        double[] logs = basket.length <= SMALL_BASKET ? logsOfAllOrders(basket) : logsOfDrawnOrders(basket, random);
        double most = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            most = Math.max(most, log);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - most);
        }
        return most + Math.log(sum / logs.length);
    }

    /** The orders of a small basket are its rotations, and with three products also their reverses. */
    private double[] logsOfAllOrders(int[] basket) {
        int size = basket.length;
        double[] logs = new double[size < SMALL_BASKET ? size : 2 * size];
        int[] order = new int[size];
        for (int i = 0; i < logs.length; i++) {
            for (int step = 0; step < size; step++) {
                order[step] = basket[(i < size ? i + step : i - step) % size];
            }
            logs[i] = likelihood.follow(order).log();
        }
        return logs;
    }

    private double[] logsOfDrawnOrders(int[] basket, UniformRandomProvider random) {
        findLinks(basket);
        double[] logs = new double[SCORED_ORDERS];
        int[] order = new int[basket.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logWeight(basket, order, random, false);
        }
        return logs;
    }

    private void findLinks(int[] basket) {
        starts.clear();
        ends.clear();
        weights.clear();
        for (int place = 0; place < basket.length; place++) {
            places[basket[place]] = place;
        }
        Layer complements = links.complements();
        for (int product : basket) {
            starts.add(ends.size());
            if (complements.degree(product) <= BasketLikelihood.LOOKUP_COST * basket.length) {
                for (int i = 0; i < complements.degree(product); i++) {
                    addLink(places[complements.neighbour(product, i)], complements.weight(product, i));
                }
            } else {
                for (int place = 0; place < basket.length; place++) {
                    addLink(place, links.preference(product, basket[place]));
                }
            }
        }
        starts.add(ends.size());
        for (int product : basket) {
            places[product] = -1;
        }
    }

    private void addLink(int place, double weight) {
        if (place >= 0 && weight > 0) {
            ends.add(place);
            weights.add(weight);
        }
    }

    /** Fills in an order, the basket's own or a new one, and returns its log weight against a uniform proposal. */
    private double logWeight(int[] basket, int[] order, UniformRandomProvider random, boolean own) {
        // The places not yet taken are those from the present step on, in this list.
        int[] list = new int[basket.length];
        Arrays.setAll(list, place -> place);
        int[] where = list.clone();
        double logProposal = 0;
        int last = -1;
        for (int step = 0; step < basket.length; step++) {
            int left = basket.length - step;
            double linked = 0;
            int from = last < 0 ? 0 : starts.getInt(last);
            int to = last < 0 ? 0 : starts.getInt(last + 1);
            for (int i = from; i < to; i++) {
                linked += where[ends.getInt(i)] >= step ? weights.getDouble(i) : 0;
            }
            int next = step;
            if (!own) {
                next = list[step + random.nextInt(left)];
                double draw = random.nextDouble() * (left + linked) - left;
                for (int i = from; i < to && draw >= 0; i++) {
                    if (where[ends.getInt(i)] >= step) {
                        next = ends.getInt(i);
                        draw -= weights.getDouble(i);
                    }
                }
            }
            if (linked > 0) {
                logProposal += Math.log((1 + links.preference(basket[last], basket[next])) * left / (left + linked));
            }
            list[where[next]] = list[step];
            where[list[step]] = where[next];
            where[next] = -1;
            order[step] = basket[next];
            last = next;
        }
        return likelihood.follow(order).log() - logProposal;
    }
}
