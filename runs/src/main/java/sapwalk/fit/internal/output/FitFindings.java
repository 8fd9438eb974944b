package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.report.internal.number.Numbers.plain;
import static sapwalk.table.internal.text.Words.count;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;

/** A fit in sentences and in tables for reading. */
record FitFindings(Fit fit, Check check) {
    private static final int TYPICAL_PRODUCTS = 6;

    String read() {
        Sample.Read read = fit.sample().read();
        return "Read " + count(read.lines(), "line") + ": " + count(read.baskets(), "basket") + " of "
                + count(read.products(), "product") + ", with " + decimals(read.meanSize(), 2)
                + " in a basket on average.";
    }

    String found() {
        List<TestedPair> together =
                fit.links().stream().filter(link -> !link.isTooRare()).toList();
        long sure = together.stream().filter(fit::isSure).count();
        return "From " + count(fit.sample().split().training().count(), "basket") + " of "
                + count(fit.shop().products(), "product") + " came "
                + count(fit.shop().segments(), "segment") + ", "
                + count(together.size(), "pair") + " bought together"
                + (sure < together.size() ? " (" + plain((double) sure) + " sure on their own)" : "") + " and "
                + count(fit.shop().links().substitutes().links(), "pair") + " of substitutes" + withinCategories()
                + ".";
    }

    /** The fit never sees the categories, so they are a check on it. */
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
                .mapToObj(percent -> " (" + decimals(percent, 0) + "% within one category)")
                .collect(Collectors.joining());
    }

    String scoring() {
        return "Log-likelihood of a purchase" + (fit.ordered() ? " after the first" : ", in any order,") + " in "
                + count(fit.sample().split().heldOut().count(), "held-out basket") + ", with 95% intervals:";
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
                List.of("Against the held-out baskets", "Simulated baskets", "Training baskets"),
                Stream.of(
                        row(
                                "Difference in mean size from "
                                        + decimals(check.real().meanSize(), 2),
                                check::sizeGap),
                        row("Share of the best sellers' sales matched", check::salesMatched),
                        row("Share of their pairs' deviance explained", check::pairsExplained)));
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
