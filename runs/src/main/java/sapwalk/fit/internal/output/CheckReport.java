package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.report.internal.number.Numbers.plain;
import static sapwalk.table.internal.text.Words.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.shop.Score;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;

/** The part of a fit's page that tests the shop against real baskets. */
record CheckReport(Fit fit, Check check, Optional<RevenueCheck> revenue) {
    void addTo(Document document) {
        addScores(document);
        revenue.ifPresent(money -> addRevenue(document, money));
        addBaskets(document);
    }

    private void addScores(Document document) {
        document.heading("Prediction")
                .paragraph("The score is the mean logarithm of the chance that a model gives to each purchase"
                        + (fit.ordered() ? " after the first" : "") + " in the "
                        + count(check.real().baskets(), "test basket")
                        + ". Higher is better: a gain of 0.1 means a chance that is about 10% higher. Each model adds to"
                        + " the one above it.")
                .table(
                        List.of("Model", "Score", "Gain"),
                        Stream.of(ScoredModel.values()).map(this::scores).toList());
    }

    private List<String> scores(ScoredModel model) {
        String score = text(fit.learnt().score(model));
        return model == ScoredModel.POPULARITY
                ? List.of(model.label(), score, "")
                : List.of("+ " + model.label(), score, text(fit.learnt().gain(model)));
    }

    private static String text(Score score) {
        return Interval.ofError(score.mean(), score.error()).text();
    }

    private static void addRevenue(Document document, RevenueCheck money) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(money.total(), money.bestSellers()), money.byProduct().stream())
                .map(line -> List.of(
                        line.name(),
                        plain(line.real()),
                        plain(line.simulated()),
                        Interval.ofError(100 * line.gap(), 100 * line.gapError())
                                .signed()))
                .toList();
        document.heading("Real against simulated revenue")
                .paragraph("The receipts' revenue is that of the lines that were kept. The notes on the input say what"
                        + " was left out or set aside, and which products came late or stopped selling.")
                .table(List.of("Revenue per user", "Receipts", "Simulated", "Gap in %"), rows);
    }

    private void addBaskets(Document document) {
        String size = decimals(check.real().meanSize(), 2);
        List<List<String>> rows = List.of(
                row("Products in a basket, above the test's " + size, check::sizeGap),
                row("Share of the best sellers' sales that fall on the right product", check::salesMatched),
                row("Share captured of the pattern of which are bought together", check::pairsExplained));
        document.heading("Real against simulated baskets")
                .paragraph("The scenario was run for " + count(check.simulated().baskets(), "user")
                        + ". The training baskets, which the fit learnt from, show how close other real baskets come."
                        + " The best sellers here are the first "
                        + count(check.real().sales().length, "product")
                        + ". ± is the 95% interval.")
                .table(List.of("Compared with the test baskets", "Simulated baskets", "Training baskets"), rows);
        new FitFigures(check).all().forEach(document::figure);
    }

    private List<String> row(String name, Function<Counts, Check.Estimate> measure) {
        Function<Counts, String> cell = measure.andThen(
                estimate -> Interval.ofError(estimate.value(), estimate.error()).text());
        return List.of(name, cell.apply(check.simulated()), cell.apply(check.training()));
    }
}
