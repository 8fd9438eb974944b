package sapwalk.runs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;
import sapwalk.products.internal.Replacements;

/**
 * What one user of a tiny shop is expected to do, summed over every walk. It shares no rule with the model. It knows
 * segments, products without stock and switching, but not budgets or reactions to prices.
 */
public final class ExactWalks {
    /** In place of a product. */
    public static final int NONE = -1;

    /** What a missed wish adds to a sum. */
    public interface MissValue {
        double of(int wish, int substitute);
    }

    private final Parameters parameters;
    private final ProductColumns products;
    private final int nodes;
    private final double[][] links;
    private final boolean[] absent;

    public ExactWalks(Scenario scenario, SignedNetwork network) {
        parameters = scenario.parameters();
        products = ProductColumns.of(scenario.products(network));
        nodes = network.nodes();
        links = new double[nodes][nodes];
        network.forEachLink(this::link);
        absent = new boolean[nodes];
        int[] stock = products.initialStock();
        IntStream.range(0, stock.length).filter(node -> stock[node] == 0).forEach(this::delist);
    }

    public static ExactWalks of(Parameters shop) {
        Scenario scenario = Scenario.of(shop);
        return new ExactWalks(scenario, scenario.network(0));
    }

    public static double revenue(Parameters shop) {
        ExactWalks walks = of(shop);
        return walks.mean(walks.products::revenuePerPurchase);
    }

    /** A weight of 0 removes the link. */
    public void link(int node, int other, double weight) {
        links[node][other] = weight;
        links[other][node] = weight;
    }

    public void delist(int product) {
        absent[product] = true;
    }

    /** Returns the expected sum of a value over the user's purchases. */
    public double mean(IntToDoubleFunction ofPurchase) {
        return mean(ofPurchase, (wish, substitute) -> 0);
    }

    public double mean(IntToDoubleFunction ofPurchase, MissValue ofMiss) {
        List<Segment> segments = parameters.segments();
        double total = 0;
        for (int segment = 0; segment < segments.size(); segment++) {
            total += segments.get(segment).share()
                    * new Walks(segment, ofPurchase, ofMiss).wish(NONE, (1 << nodes) - 1, 0);
        }
        return total / segments.stream().mapToDouble(Segment::share).sum();
    }

    /** The walks of one segment. A view has a bit for each product, and each method returns the value to come. */
    private final class Walks {
        private final int segment;
        private final IntToDoubleFunction ofPurchase;
        private final MissValue ofMiss;
        private final Parameters rules;
        private final List<Double> stops;
        private final double switching;
        private final boolean noticesAbsence;
        private final double pruning;
        private final boolean prunesByWeight;
        private final double browsing;
        private final WalkKeys.Preference preference;

        /** By the choices made, the last purchase and the view. */
        private final double[][][] known;

        Walks(int segment, IntToDoubleFunction ofPurchase, MissValue ofMiss) {
            this.segment = segment;
            this.ofPurchase = ofPurchase;
            this.ofMiss = ofMiss;
            rules = parameters.segments().get(segment).appliedTo(parameters);
            stops = rules.get(WalkKeys.STOP_BY_STEP).orElse(List.of(rules.get(WalkKeys.STOP_PROBABILITY)));
            switching = rules.get(WalkKeys.SUBSTITUTION).orElse(0.0);
            noticesAbsence = rules.get(WalkKeys.SUBSTITUTION).isPresent();
            pruning = rules.get(WalkKeys.PRUNING_PROBABILITY);
            prunesByWeight = rules.get(WalkKeys.PRUNING_BY_WEIGHT);
            browsing = rules.get(WalkKeys.BROWSING);
            preference = rules.get(WalkKeys.PREFERENCE);
            known = new double[stops.size()][nodes + 1][1 << nodes];
            Arrays.stream(known).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Double.NaN));
        }

        private double wish(int at, int view, int choices) {
            double total = 0;
            double weights = 0;
            for (int wish = 0; wish < nodes; wish++) {
                double weight = sees(view, wish) && (noticesAbsence || !absent[wish]) ? weightOfWish(at, wish) : 0;
                if (weight > 0) {
                    int rest = view & ~(1 << wish);
                    total += weight * (absent[wish] ? miss(at, wish, rest, choices) : buy(wish, rest, choices));
                    weights += weight;
                }
            }
            return weights == 0 ? 0 : total / weights;
        }

        private double weightOfWish(int at, int wish) {
            double appeal = products.appeal(segment, wish);
            if (at == NONE) {
                return rules.get(WalkKeys.START).byDegree()
                        ? degree(wish)
                        : rules.get(WalkKeys.START).byAppeal() ? appeal : 1;
            }
            double liking = links[at][wish] <= 0
                    ? 0
                    : switch (preference) {
                        case UNIFORM -> 1;
                        case WEIGHT -> links[at][wish];
                        case DEGREE -> degree(wish);
                    };
            return appeal * (browsing + liking);
        }

        private double miss(int at, int wish, int view, int choices) {
            double[] weights = replacements(wish, view);
            double all = Arrays.stream(weights).sum();
            double total = (all == 0 ? 1 : 1 - switching) * (ofMiss.of(wish, NONE) + goOn(at, view, choices));
            for (int other = 0; other < nodes; other++) {
                if (weights[other] > 0) {
                    total += switching
                            * weights[other]
                            / all
                            * (ofMiss.of(wish, other) + buy(other, view & ~(1 << other), choices));
                }
            }
            return total;
        }

        private double[] replacements(int wish, int view) {
            Replacements.Choices listed = products.replacements().of(wish);
            if (listed != null) {
                double[] weights = new double[nodes];
                IntStream.range(0, listed.products().length)
                        .forEach(i -> weights[listed.products()[i]] = listed.weights()[i]);
                return open(view, other -> weights[other]);
            }
            double[] rivals = open(view, other -> Math.max(0, -links[wish][other]));
            String category = products.category(wish);
            return Arrays.stream(rivals).sum() > 0 || category.isEmpty()
                    ? rivals
                    : open(view, other -> products.category(other).equals(category) ? 1 : 0);
        }

        private double[] open(int view, IntToDoubleFunction weight) {
            return IntStream.range(0, nodes)
                    .mapToDouble(node -> sees(view, node) && !absent[node]
                            ? weight.applyAsDouble(node) * products.appeal(segment, node)
                            : 0)
                    .toArray();
        }

        private double buy(int product, int view, int choices) {
            return ofPurchase.applyAsDouble(product) + prune(product, view, choices, 0);
        }

        private double prune(int at, int view, int choices, int from) {
            for (int rival = from; rival < nodes; rival++) {
                if (links[at][rival] < 0 && sees(view, rival)) {
                    double chance = prunesByWeight ? Math.min(1, -pruning * links[at][rival]) : pruning;
                    double struck = chance * prune(at, view & ~(1 << rival), choices, rival + 1);
                    return chance == 1 ? struck : struck + (1 - chance) * prune(at, view, choices, rival + 1);
                }
            }
            return goOn(at, view, choices);
        }

        private double goOn(int at, int view, int earlierChoices) {
            int step = Math.min(earlierChoices, stops.size() - 1);
            if (Double.isNaN(known[step][at + 1][view])) {
                known[step][at + 1][view] = (1 - stops.get(step)) * wish(at, view, step + 1);
            }
            return known[step][at + 1][view];
        }
    }

    private static boolean sees(int view, int node) {
        return (view >> node & 1) == 1;
    }

    private double degree(int node) {
        return (double) Arrays.stream(links[node]).filter(weight -> weight > 0).count();
    }
}
