package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.table.internal.text.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.shop.Score;
import sapwalk.report.internal.number.Interval;

/** How far to trust a fitted shop, in a headline and a few plain sentences. */
record Verdict(String headline, List<String> reasons) {
    private static final int LEAST_TEST_BASKETS = 100;

    /** Where products sell less often than this on average, finding nothing shows little. */
    private static final int LEAST_MEAN_SALES = 20;

    private static final double CLEARLY = 3;

    /** A good model makes a purchase about a tenth likelier than popularity does. */
    private static final double GOOD_GAIN = 0.1;

    /** It explains this part of what other real baskets explain of the pairs. */
    private static final double GOOD_PAIRS = 0.5;

    /** And it places at most this much less of the sales than they do. */
    private static final double SALES_LEEWAY = 0.05;

    static Verdict of(Fit fit, Check check) {
        Baskets test = fit.sample().split().heldOut();
        Baskets training = fit.sample().split().training();
        long telling = IntStream.range(0, test.count())
                .filter(basket -> test.size(basket) > 1)
                .count();
        if (telling < LEAST_TEST_BASKETS) {
            return new Verdict(
                    "Too little data",
                    List.of("The test has " + count(telling, "basket") + " of two products or more, and needs "
                            + LEAST_TEST_BASKETS + ". The scenario runs, but do not decide anything by it."));
        }
        Score gain = fit.learnt().gain();
        if (!isClear(gain)) {
            String tie = "The shop predicts held-out baskets no better than each product's sales alone do.";
            return training.purchases() < LEAST_MEAN_SALES * training.products()
                    ? new Verdict(
                            "Too little data",
                            List.of(
                                    tie,
                                    "With "
                                            + decimals((double) training.purchases() / training.products(), 1)
                                            + " purchases of the average product, little else could show. Give more receipts."))
                    : new Verdict(
                            "No structure found",
                            List.of(
                                    tie,
                                    "As far as these receipts show, products are"
                                            + " bought independently. The scenario gives their sales and the sizes of baskets, and"
                                            + " cannot say how one product affects another."));
        }
        return ofStructure(fit, check, gain);
    }

    private static Verdict ofStructure(Fit fit, Check check, Score gain) {
        Check.Estimate pairs = check.pairsExplained(check.simulated());
        Check.Estimate realPairs = check.pairsExplained(check.training());
        boolean goodGain = gain.mean() >= GOOD_GAIN;
        boolean goodPairs =
                realPairs.value() > CLEARLY * realPairs.error() && pairs.value() >= GOOD_PAIRS * realPairs.value();
        boolean goodSales = check.salesMatched(check.simulated()).value()
                >= check.salesMatched(check.training()).value() - SALES_LEEWAY;
        String doubt = realPairs.value() > CLEARLY * realPairs.error()
                ? " So it misses much of what goes with what."
                : " There are too few baskets to judge that.";
        double factor = Math.exp(gain.mean());

        List<String> reasons = new ArrayList<>();
        reasons.add("The shop finds a held-out purchase "
                + Interval.ofError(factor, factor * gain.error()).text() + " times as likely as popularity alone does."
                + (goodGain ? "" : " That is little."));
        reasons.add("Simulated pairs of best sellers explain "
                + Interval.ofError(pairs.value(), pairs.error()).text()
                + " of what popularity leaves open, where other real baskets explain "
                + Interval.ofError(realPairs.value(), realPairs.error()).text() + "."
                + (goodPairs ? "" : doubt));
        if (!goodSales) {
            reasons.add("Simulated sales stray from the real ones, so trust changes more than levels.");
        }
        if (fit.shop().links().substitutes().links() == 0) {
            reasons.add("No substitutes were found, so where a missing product's buyers go is assumed and not learnt.");
        } else if (!isClear(fit.learnt().gain(ScoredModel.SUBSTITUTES))) {
            reasons.add("The substitutes do not clearly improve the prediction, so take them as hints.");
        }
        return new Verdict(
                goodGain && goodPairs && goodSales
                        ? "A useful model of these baskets"
                        : "A rough model of these baskets",
                reasons);
    }

    private static boolean isClear(Score gain) {
        return gain.mean() > CLEARLY * gain.error();
    }
}
