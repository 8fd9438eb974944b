package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.table.internal.text.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.shop.Score;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;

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

    static Verdict of(Fit fit, Check check, Optional<RevenueCheck> revenue) {
        Baskets test = fit.sample().split().heldOut();
        Baskets training = fit.sample().split().training();
        long telling = IntStream.range(0, test.count())
                .filter(basket -> test.size(basket) > 1)
                .count();
        double meanSales = (double) training.purchases() / training.products();
        List<String> reasons = new ArrayList<>();
        String headline;
        if (telling < LEAST_TEST_BASKETS) {
            headline = "Too little data";
            reasons.add("The test has " + count(telling, "basket") + " of two products or more, and needs "
                    + LEAST_TEST_BASKETS + ". The scenario runs, but do not decide anything by it.");
        } else if (!isClear(fit.learnt().gain())) {
            headline = meanSales < LEAST_MEAN_SALES ? "Too little data" : "No structure found";
            reasons.add("The fitted shop predicts the test baskets no better than sales figures alone do.");
            reasons.add(
                    meanSales < LEAST_MEAN_SALES
                            ? "The average product was bought only " + decimals(meanSales, 1)
                                    + " times, so little else could show. Give more receipts."
                            : "As far as these receipts show, products are bought independently. The scenario has their sales and"
                                    + " the sizes of baskets, but cannot say how one product affects another.");
        } else {
            boolean useful = judgeBaskets(fit, check, reasons)
                    && revenue.map(RevenueCheck::passes).orElse(true);
            headline = useful ? "A useful model of these baskets" : "A rough model of these baskets";
        }
        reasons.add(
                revenue.map(Verdict::onRevenue)
                        .orElse(
                                "There are no prices, so answers are in purchases and not in money. Add them with --products."));
        return new Verdict(headline, reasons);
    }

    /** Tells whether the baskets are modelled well, and adds the reasons. */
    private static boolean judgeBaskets(Fit fit, Check check, List<String> reasons) {
        Score gain = fit.learnt().gain();
        boolean goodGain = gain.mean() >= GOOD_GAIN;
        double factor = Math.exp(gain.mean());
        reasons.add("The fitted shop gives a purchase in the test baskets "
                + Interval.ofError(factor, factor * gain.error()).text()
                + " times the chance that sales figures alone would give it."
                + (goodGain ? "" : " That is a small gain."));

        Check.Estimate pairs = check.pairsExplained(check.simulated());
        Check.Estimate realPairs = check.pairsExplained(check.training());
        boolean judgeable = realPairs.value() > CLEARLY * realPairs.error();
        boolean goodPairs = judgeable && pairs.value() >= GOOD_PAIRS * realPairs.value();
        reasons.add(
                judgeable
                        ? "Simulated baskets capture " + percent(pairs)
                                + " of the pattern of which best sellers are bought together."
                                + " The real baskets that the fit learnt from capture " + percent(realPairs) + "."
                                + (goodPairs ? "" : " So the model misses much of what goes with what.")
                        : "There are too few test baskets to judge whether the right products are bought together.");

        boolean goodSales = check.salesMatched(check.simulated()).value()
                >= check.salesMatched(check.training()).value() - SALES_LEEWAY;
        if (!goodSales) {
            reasons.add("Simulated sales stray from the real ones, so trust changes in sales more than their levels.");
        }
        if (fit.shop().links().substitutes().links() > 0
                && !isClear(fit.learnt().gain(ScoredModel.SUBSTITUTES))) {
            reasons.add(
                    "The pairs that are seldom bought together do not clearly improve the prediction, so take them as hints.");
        }
        return goodGain && goodPairs && goodSales;
    }

    private static String onRevenue(RevenueCheck check) {
        String allowed = Numbers.percent(RevenueCheck.TOLERANCE, 0);
        return "Revenue per user is " + compared(check.total()) + ". For the "
                + count(check.byProduct().size(), "product")
                + " that bring the most it is " + compared(check.bestSellers()) + ". "
                + (check.passes()
                        ? "Both are within " + allowed + "."
                        : "A gap of over " + allowed + " carries into every answer in money.");
    }

    private static String compared(RevenueCheck.Line line) {
        return Numbers.plain(line.simulated()) + " in the simulation and " + Numbers.plain(line.real())
                + " on the receipts (" + (line.gap() > 0 ? "+" : "") + Numbers.percent(line.gap(), 1) + ")";
    }

    private static String percent(Check.Estimate share) {
        return Numbers.percent(share.value(), 0) + " (± "
                + Numbers.decimals(Interval.ofError(0, 100 * share.error()).high(), 0) + ")";
    }

    private static boolean isClear(Score gain) {
        return gain.mean() > CLEARLY * gain.error();
    }
}
