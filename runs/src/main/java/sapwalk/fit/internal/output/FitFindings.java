package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.report.internal.number.Numbers.percent;
import static sapwalk.report.internal.number.Numbers.plain;
import static sapwalk.table.internal.text.Words.count;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.model.SapModel;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;

/** A fit in sentences and in tables for reading. */
record FitFindings(Fit fit, Check check) {
    private static final int TYPICAL_PRODUCTS = 6;
    private static final int REPLACEMENTS_NAMED = 4;

    String read() {
        Sample.Read read = fit.sample().read();
        return "Read " + count(read.lines(), "line") + ": " + count(read.baskets(), "basket") + " of "
                + count(read.products(), "product") + ", with " + decimals(read.meanSize(), 2)
                + " products in a basket on average.";
    }

    String found() {
        List<TestedPair> together =
                fit.links().stream().filter(link -> !link.isTooRare()).toList();
        long sure = together.stream().filter(fit::isSure).count();
        return "The fit learnt from " + count(fit.sample().split().training().count(), "basket") + " and kept "
                + plain(fit.sample().split().heldOut().count()) + " for a test. Among "
                + count(fit.shop().products(), "product") + " it found "
                + count(fit.shop().segments(), "segment") + " of users, "
                + count(together.size(), "pair") + " often bought together"
                + (sure < together.size() ? " (" + plain((double) sure) + " of them beyond doubt)" : "") + " and "
                + count(fit.shop().links().substitutes().links(), "pair") + " seldom bought together"
                + withinCategories() + ".";
    }

    /** The links are learnt without the categories, so they are a check on it. */
    private String withinCategories() {
        return fit.links().stream()
                .filter(TestedPair::isTooRare)
                .map(link -> List.of(
                        fit.product(link.source()).category(),
                        fit.product(link.target()).category()))
                .filter(categories -> !categories.contains(""))
                .mapToDouble(categories -> categories.get(0).equals(categories.get(1)) ? 100 : 0)
                .average()
                .stream()
                .mapToObj(percent -> " (" + decimals(percent, 0) + "% of them within one category)")
                .collect(Collectors.joining());
    }

    String scoring() {
        return "The score is the mean logarithm of the chance that a model gives to each purchase"
                + (fit.ordered() ? " after the first" : "") + " in the "
                + count(fit.sample().split().heldOut().count(), "test basket") + ".";
    }

    void addScores(Document document) {
        table(
                document,
                List.of("Model", "Score", "Gain"),
                Stream.of(ScoredModel.values())
                        .map(stage -> stage == ScoredModel.POPULARITY
                                ? List.of(stage.label(), text(fit.learnt().score(stage)), "")
                                : List.of(
                                        "+ " + stage.label(),
                                        text(fit.learnt().score(stage)),
                                        text(fit.learnt().gain(stage)))));
    }

    /** Ranks the sure links of one sign by their deviance, which grows with both the effect and the counts. */
    void addStrongest(Document document, boolean substitutes, int most) {
        List<String> header = substitutes
                ? List.of("Product", "Substitute", "Baskets with both", "Expected", "Chance of ruling out")
                : List.of(
                        "Product",
                        "Bought with",
                        fit.ordered() ? "One after the other" : "Baskets with both",
                        "Expected",
                        "Weight");
        table(
                document,
                header,
                fit.links().stream()
                        .filter(link -> link.isTooRare() == substitutes && fit.isSure(link))
                        .sorted(Comparator.comparingDouble(link -> -link.deviance()))
                        .limit(most)
                        .map(link -> List.of(
                                fit.product(link.source()).label(),
                                fit.product(link.target()).label(),
                                plain(link.observed()),
                                decimals(link.expected(), 1),
                                decimals(Math.abs(fit.weight(link)), substitutes ? 2 : 1))));
    }

    /** The shares are those of the scenario as it was written. */
    void addReplacements(Document document, SapModel model, int most) {
        table(
                document,
                List.of("Product", "Those who switch take"),
                fit.sample().products().stream().limit(most).map(product -> {
                    Map<Integer, Double> shares = model.replacements(model.product(product.id()));
                    String likeliest = shares.entrySet().stream()
                            .limit(REPLACEMENTS_NAMED)
                            .map(share -> model.network().label(share.getKey()) + " " + percent(share.getValue(), 0))
                            .collect(Collectors.joining(" · "));
                    int more = shares.size() - REPLACEMENTS_NAMED;
                    return List.of(
                            product.label(),
                            shares.isEmpty() ? "nothing" : likeliest + (more > 0 ? " · " + more + " more" : ""));
                }));
    }

    static void addRevenue(Document document, RevenueCheck revenue) {
        table(
                document,
                List.of("Revenue per user", "Receipts", "Simulated", "Gap in %"),
                Stream.concat(Stream.of(revenue.total(), revenue.bestSellers()), revenue.byProduct().stream())
                        .map(line -> List.of(
                                line.name(),
                                plain(line.real()),
                                plain(line.simulated()),
                                Interval.ofError(line.gap(), line.gapError())
                                        .times(100)
                                        .signed())));
    }

    void addSegments(Document document) {
        Shop shop = fit.shop();
        table(
                document,
                List.of("Segment", "Share", "Mean basket", "Typical products"),
                IntStream.range(0, shop.segments())
                        .mapToObj(k -> List.of(
                                plain(k + 1),
                                decimals(100 * shop.share(k), 1) + "%",
                                decimals(shop.stopping().meanSize(k), 1),
                                typical(k))));
    }

    /** Takes the products that most set a segment apart from all users, or the bestsellers of a lone segment. */
    private String typical(int segment) {
        Shop shop = fit.shop();
        double[] marks = IntStream.range(0, shop.products())
                .mapToDouble(j -> shop.appeal(j)[segment]
                        * (shop.segments() == 1 ? 1 : Math.log(shop.appeal(j)[segment] / shop.overallAppeal(j))))
                .toArray();
        return IntStream.range(0, marks.length)
                .filter(j -> marks[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -marks[j]))
                .limit(TYPICAL_PRODUCTS)
                .map(j -> fit.product(j).label())
                .collect(Collectors.joining(" · "));
    }

    void addChecks(Document document) {
        table(
                document,
                List.of("Compared with the test baskets", "Simulated baskets", "Training baskets"),
                Stream.of(
                        row(
                                "Products in a basket, above the test's "
                                        + decimals(check.real().meanSize(), 2),
                                check::sizeGap),
                        row("Share of the best sellers' sales that fall on the right product", check::salesMatched),
                        row("Share captured of the pattern of which are bought together", check::pairsExplained)));
    }

    private List<String> row(String name, Function<Counts, Check.Estimate> measure) {
        Function<Counts, String> cell = measure.andThen(
                estimate -> Interval.ofError(estimate.value(), estimate.error()).text());
        return List.of(name, cell.apply(check.simulated()), cell.apply(check.training()));
    }

    private static String text(Score score) {
        return Interval.ofError(score.mean(), score.error()).text();
    }

    private static void table(Document document, List<String> header, Stream<List<String>> found) {
        List<List<String>> rows = found.toList();
        document.table(header, rows);
        if (rows.isEmpty()) {
            document.paragraph("None was found.");
        }
    }
}
