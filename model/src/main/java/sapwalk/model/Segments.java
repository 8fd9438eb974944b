package sapwalk.model;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;

/** The rules of each segment of the market, and the draw that puts a user in one. */
final class Segments {
    private final Rules[] rules;
    private final double[] shares;

    Segments(Parameters parameters, SignedNetwork network, Shelves shelves) {
        rules = parameters.segments().stream()
                .map(segment -> Rules.of(segment.appliedTo(parameters), network, shelves))
                .toArray(Rules[]::new);
        shares = parameters.segments().stream().mapToDouble(Segment::share).toArray();
        Arrays.parallelPrefix(shares, Double::sum);
    }

    Rules rules(int segment) {
        return rules[segment];
    }

    int draw(UniformRandomProvider random) {
        return shares.length == 1 ? 0 : RunningTotals.draw(shares, shares.length, random);
    }

    void change(UnaryOperator<Rules> change) {
        Arrays.setAll(rules, segment -> change.apply(rules[segment]));
    }
}
