package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.report.internal.number.Numbers.percent;
import static sapwalk.report.internal.number.Numbers.plain;
import static sapwalk.table.internal.text.Words.count;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.report.internal.page.Document;

/**
 * Tells an analyst what a fit found, and how far to trust it.
 *
 * @param receipts the name of the receipts' file
 */
record FitReport(Fit fit, Scenario scenario, Verdict verdict, CheckReport checks, String receipts) {
    private static final int LINKS_SHOWN = 15;
    private static final int BEST_SELLERS_SHOWN = 20;
    private static final int REPLACEMENTS_NAMED = 4;
    private static final int TYPICAL_PRODUCTS = 6;

    void addTo(Document document) {
        document.title("A shop fitted to " + receipts)
                .paragraph(read() + " " + found())
                .heading(verdict.headline());
        verdict.reasons().forEach(document::paragraph);
        document.paragraph(
                "Receipts do not show what users do when a product is missing or dearer. The scenario assumes that"
                        + " half of them then switch to another product, and that 1% on a price puts off 2% of its buyers. What they"
                        + " switch to is a guess, which you can correct in " + ScenarioFiles.REPLACEMENTS.name() + ".");
        if (document.isDetailed()) {
            new PairTable(fit.sample(), fit.shop().links()).addTo(document);
            replacements(document);
            links(document);
            segments(document);
            checks.addTo(document);
        }
    }

    private String read() {
        Sample.Read read = fit.sample().read();
        return "Read " + count(read.lines(), "line") + ": " + count(read.baskets(), "basket") + " of "
                + count(read.products(), "product") + ", with " + decimals(read.meanSize(), 2)
                + " products in a basket on average.";
    }

    private String found() {
        List<TestedPair> together =
                fit.links().stream().filter(link -> !link.isTooRare()).toList();
        long sure = together.stream().filter(fit::isSure).count();
        return "The fit learnt from " + count(fit.sample().split().training().count(), "basket") + " and kept "
                + plain(fit.sample().split().heldOut().count()) + " for a test. Among "
                + count(fit.shop().products(), "product") + " it found "
                + count(fit.shop().segments(), "segment") + " of users, "
                + count(together.size(), "pair") + " often bought together"
                + (sure < together.size() ? " (" + plain((double) sure) + " of them sure)" : "") + " and "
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

    private void replacements(Document document) {
        document.heading("What users take instead")
                .paragraph(
                        "These are guesses for the best sellers, from categories, prices, names and what each product is"
                                + " bought with. You know your shop better. To correct them, add or remove rows in the file below, or"
                                + " change their weights: twice the weight makes a replacement twice as likely. Later commands use"
                                + " your version, though this page does not change.");
        SapModel model = scenario.model(0);
        document.table(
                List.of("Product", "Those who switch take"),
                fit.sample().products().stream()
                        .limit(BEST_SELLERS_SHOWN)
                        .map(product -> List.of(product.label(), likeliest(model, model.product(product.id()))))
                        .toList());
        document.links("The replacements of every product:", List.of(ScenarioFiles.REPLACEMENTS.name()));
    }

    private static String likeliest(SapModel model, int product) {
        Map<Integer, Double> shares = model.replacements(product);
        String named = shares.entrySet().stream()
                .limit(REPLACEMENTS_NAMED)
                .map(share -> model.network().label(share.getKey()) + " " + percent(share.getValue(), 0))
                .collect(Collectors.joining(" · "));
        int more = shares.size() - REPLACEMENTS_NAMED;
        return shares.isEmpty() ? "nothing" : named + (more > 0 ? " · " + more + " more" : "");
    }

    private void links(Document document) {
        document.heading("Seldom bought together")
                .paragraph(
                        "These pairs share fewer baskets than expected, given the segments, the sizes of baskets and the other"
                                + " links. The model calls them substitutes: buying one rules out the other with the chance given."
                                + " Receipts show association, not cause, so the reason may be a season or an errand.");
        addStrongest(document, true);
        document.heading("Often bought together")
                .paragraph(
                        "Straight after buying one of these, a user is drawn to the other 1 + the weight times as strongly."
                                + " They need not be used together: two flavours of one product are often such a pair. The expected count"
                                + " is what the model gives without the link.");
        addStrongest(document, false);
        document.paragraph("Both tables show the strongest of the sure links, of which about 1 in 100 is due"
                        + " to chance. Doubtful links are kept only if together they improve the prediction.")
                .links("The evidence for every link:", List.of(FitTables.EVIDENCE.name()));
    }

    /** Ranks the sure links of one sign by their deviance, which grows with both the effect and the counts. */
    private void addStrongest(Document document, boolean substitutes) {
        List<String> header = substitutes
                ? List.of("Product", "Substitute", "Baskets with both", "Expected", "Chance of ruling out")
                : List.of(
                        "Product",
                        "Bought with",
                        fit.ordered() ? "One after the other" : "Baskets with both",
                        "Expected",
                        "Weight");
        List<List<String>> rows = fit.links().stream()
                .filter(link -> link.isTooRare() == substitutes && fit.isSure(link))
                .sorted(Comparator.comparingDouble(link -> -link.deviance()))
                .limit(LINKS_SHOWN)
                .map(link -> List.of(
                        fit.product(link.source()).label(),
                        fit.product(link.target()).label(),
                        plain(link.observed()),
                        decimals(link.expected(), 1),
                        decimals(Math.abs(fit.weight(link)), substitutes ? 2 : 1)))
                .toList();
        document.table(header, rows);
        if (rows.isEmpty()) {
            document.paragraph("None was found.");
        }
    }

    private void segments(Document document) {
        document.heading("Segments")
                .paragraph(
                        fit.shop().segments() == 1
                                ? "All users form one segment, shown here by the products that appeal to them most."
                                : "A segment is a group of users with like baskets, shown here by the products that most set it apart. Other"
                                        + " groupings may fit as well, so the shares have no errors.");
        Shop shop = fit.shop();
        document.table(
                List.of("Segment", "Share", "Mean basket", "Typical products"),
                IntStream.range(0, shop.segments())
                        .mapToObj(k -> List.of(
                                plain(k + 1),
                                decimals(100 * shop.share(k), 1) + "%",
                                decimals(shop.stopping().meanSize(k), 1),
                                typical(k)))
                        .toList());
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
}
