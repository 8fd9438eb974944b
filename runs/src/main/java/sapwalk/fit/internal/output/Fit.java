package sapwalk.fit.internal.output;

import java.util.List;
import sapwalk.fit.internal.learn.LearningResult;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Shop;

/** A shop together with the receipts that it was learnt from. */
record Fit(Sample sample, boolean ordered, LearningResult learnt) {
    Shop shop() {
        return learnt.shop();
    }

    Product product(int number) {
        return sample.products().get(number);
    }

    /** Returns the pairs that became links. */
    List<TestedPair> links() {
        return learnt.evidence().pairs().stream()
                .filter(pair -> weight(pair) != 0)
                .toList();
    }

    double weight(TestedPair pair) {
        return shop().links().weight(pair.source(), pair.target());
    }

    boolean isSure(TestedPair pair) {
        return learnt.evidence().isSure(pair);
    }

    static String segmentName(int segment) {
        return "segment " + (segment + 1);
    }
}
