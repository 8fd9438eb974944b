package sapwalk.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.choice.RunningTotals;
import sapwalk.model.internal.choice.SegmentChoices;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.products.Products;
import sapwalk.products.internal.ProductColumns;

/** The rules of each segment of the market, and the draw that puts a user in one. */
final class RulesBySegment {
    private final Rules[] rules;
    private final double[] shares;
    private final RunningTotals totals;

    RulesBySegment(Parameters parameters, SignedNetwork network, ProductColumns products, Shelves shelves) {
        List<Segment> segments = parameters.segments();
        rules = new Rules[segments.size()];
        Arrays.setAll(rules, segment -> {
            Parameters own = segments.get(segment).appliedTo(parameters);
            return new Rules(own, new SegmentChoices(own, segment, network, products, shelves), network);
        });
        shares = segments.stream().mapToDouble(Segment::share).toArray();
        totals = RunningTotals.of(shares);
    }

    Rules rules(int segment) {
        return rules[segment];
    }

    int draw(RandomStream random) {
        return rules.length == 1 ? 0 : totals.draw(random);
    }

    /** See {@link SapModel#replacements}. A segment counts by its share of users and its share of appeal in the wish. */
    Map<Integer, Double> replacements(int wish, Products products, int nodes) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int i = 0; i < rules.length; i++) {
            int segment = i;
            double allAppeal = IntStream.range(0, nodes)
                    .mapToDouble(node -> products.appeal(segment, node))
                    .sum();
            double wishes = shares[i] * products.appeal(i, wish) / allAppeal;
            rules[i].switchChances(wish)
                    .forEach((product, chance) -> weights.merge(product, wishes * chance, Double::sum));
        }
        weights.values().removeIf(weight -> !(weight > 0));
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<Integer, Double> ranked = new LinkedHashMap<>();
        weights.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .forEach(entry -> ranked.put(entry.getKey(), entry.getValue() / total));
        return ranked;
    }

    void change(Consumer<Rules> change) {
        Arrays.stream(rules).forEach(change);
    }
}
