package sapwalk.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.choice.RunningTotals;
import sapwalk.model.internal.choice.Taste;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.products.internal.ProductColumns;

/** The rules of each segment of the market, and the draw that puts a user in one. */
final class Segments {
    private final Rules[] rules;
    private final RunningTotals shares;

    Segments(Parameters parameters, SignedNetwork network, ProductColumns products, Shelves shelves) {
        List<Segment> segments = parameters.segments();
        rules = new Rules[segments.size()];
        Arrays.setAll(rules, segment -> {
            Parameters own = segments.get(segment).appliedTo(parameters);
            return new Rules(own, new Taste(own, segment, network, products, shelves), network);
        });
        shares = RunningTotals.of(segments.stream().mapToDouble(Segment::share).toArray());
    }

    Rules rules(int segment) {
        return rules[segment];
    }

    int draw(RandomStream random) {
        return rules.length == 1 ? 0 : shares.draw(random);
    }

    void change(Consumer<Rules> change) {
        Arrays.stream(rules).forEach(change);
    }
}
