package sapwalk.fit.internal.learn;

import java.util.List;
import sapwalk.fit.internal.links.LinkRule;

/**
 * How far a fit holds back from what its baskets say.
 *
 * @param appeal the purchases of each product that every segment is credited with, at the product's appeal in similar segments
 */
public record Shrinkage(double appeal, LinkRule links) {
    /** From the strongest on. */
    static final List<Double> APPEALS = List.of(64.0, 16.0, 4.0, 1.0, 0.3, 0.1);

    static final Shrinkage FIRST = new Shrinkage(1, LinkRule.STRICT);

    Shrinkage withAppeal(double other) {
        return new Shrinkage(other, links);
    }

    Shrinkage with(LinkRule other) {
        return new Shrinkage(appeal, other);
    }
}
