package sapwalk.fit.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.learn.LearningResult;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.LinkRule;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.products.internal.FitUncertainty;

/** Works out the errors of a fitted shop's numbers from the counts that they rest on, with no further fitting. */
public final class FittedErrors {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /**
     * Where the order of purchase is unknown, several links can account for the same shared baskets. Among fits to parts
     * of a bakery's receipts, links then scattered up to about this many times as widely as their counts alone explain.
     */
    private static final double SCATTER_WITHOUT_ORDER = 2;

    private FittedErrors() {}

    /** Takes the baskets that the shop was learnt from. */
    public static FitUncertainty of(LearningResult learnt, Baskets baskets, boolean ordered, List<Product> products) {
        int[] sales = baskets.sales();
        List<FitUncertainty.OfProduct> errors = IntStream.range(0, products.size())
                .mapToObj(j -> new FitUncertainty.OfProduct(
                        products.get(j).id(), (float) appealError(sales[j], baskets), (float)
                                (products.get(j).unitsError() / products.get(j).unitsPerPurchase())))
                .toList();
        return new FitUncertainty(
                FitUncertainty.VERSION,
                baskets.count(),
                (float) sizeError(baskets),
                errors,
                links(learnt, products, ordered ? 1 : SCATTER_WITHOUT_ORDER));
    }

    /**
     * The error of a count is 1 over its square root. But a basket holds a product only once, so the sales of one that
     * most baskets hold say less about its appeal.
     */
    private static double appealError(int sales, Baskets baskets) {
        double otherPurchases = 1 - sales / (baskets.purchases() + 1.0);
        double otherBaskets = 1 - sales / (baskets.count() + 1.0);
        return Math.min(1, Math.sqrt(otherPurchases / otherBaskets / (sales + 1)));
    }

    private static double sizeError(Baskets baskets) {
        double mean = baskets.meanSize();
        double squares = IntStream.range(0, baskets.count())
                .mapToDouble(basket -> Math.pow(baskets.size(basket) / mean - 1, 2))
                .sum();
        return Math.sqrt(squares) / baskets.count();
    }

    /** Of the pairs that are no links, only those that stand out are taken. Most of the others are chance. */
    private static List<FitUncertainty.OfLink> links(LearningResult learnt, List<Product> products, double scatter) {
        LinkRule rule = learnt.shrinkage().links();
        List<FitUncertainty.OfLink> links = new ArrayList<>();
        for (TestedPair pair : learnt.evidence().pairs()) {
            double fitted = learnt.shop().links().weight(pair.source(), pair.target());
            if (fitted != 0 || pair.p() <= Evidence.FALSE_DISCOVERY_RATE) {
                // Other receipts would move the pair's z-score by a normal step of that size.
                double margin = zScore(pair.p()) - zScore(rule.largestP(pair, learnt.evidence()));
                links.add(new FitUncertainty.OfLink(
                        products.get(pair.source()).id(),
                        products.get(pair.target()).id(),
                        fitted != 0,
                        (float) (fitted != 0 ? fitted : rule.weightIfLinked(pair)),
                        (float) (scatter * rule.weightError(pair)),
                        (float) NORMAL.cumulativeProbability(margin / scatter)));
            }
        }
        return links;
    }

    private static double zScore(double p) {
        return NORMAL.inverseSurvivalProbability(p);
    }
}
