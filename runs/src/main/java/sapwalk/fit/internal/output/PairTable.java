package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.decimals;
import static sapwalk.report.internal.number.Numbers.percent;
import static sapwalk.table.internal.text.Words.count;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.BasketsByProduct;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.LinkWeights;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Document;
import sapwalk.table.internal.text.Words;

/** What goes with what: plain counts and lift of pairs in all the receipts, beside the link that the fit gave them. */
final class PairTable {
    private static final List<String> HEADER =
            List.of("Product", "Bought with", "Baskets with both", "Confidence", "Lift", "Link in the model");

    // These keep the page under a few megabytes.
    private static final int MOST_PRODUCTS = 2_000;
    private static final int MOST_ROWS = 10_000;
    private static final int LONGEST_NAME = 100;

    private static final int LEAST_BASKETS = 5;

    private record Partner(int product, int together, double strength) {}

    private final Sample sample;
    private final LinkWeights links;
    private final Baskets baskets;
    private final int[] sales;

    /** Includes the baskets that were emptied by leaving out products, so that lift does not depend on that. */
    private final double allBaskets;

    PairTable(Sample sample, LinkWeights links) {
        this.sample = sample;
        this.links = links;
        baskets = new Baskets.Builder()
                .addAll(sample.split().training())
                .addAll(sample.split().heldOut())
                .build(sample.products().size());
        sales = baskets.sales();
        allBaskets = sample.read().baskets();
    }

    void addTo(Document document) {
        List<List<Partner>> partners = partnersOfBestSellers();
        int all = partners.stream().mapToInt(List::size).sum();
        document.heading("What goes with what");
        if (all == 0) {
            document.paragraph("No two products share " + LEAST_BASKETS + " baskets or more.");
            return;
        }
        // Every product's strongest partner comes first, then every product's second, for as long as they fit.
        List<List<String>> rows = new ArrayList<>();
        int rank = 0;
        for (; rows.size() < all && rows.size() + partners.size() <= MOST_ROWS; rank++) {
            for (int product = 0; product < partners.size(); product++) {
                if (rank < partners.get(product).size()) {
                    rows.add(row(product, partners.get(product).get(rank)));
                }
            }
        }
        document.paragraph(
                        "These are plain counts from all " + count(sample.read().baskets(), "basket") + "."
                                + " Confidence is the share of the product's baskets that hold the other product too. Lift is"
                                + " how many times as often the two are bought together as they would be by chance, with its"
                                + " 95% interval. The model's link allows for segments and the size of baskets, so a pair with"
                                + " a high lift may have none.")
                .searchableTable("Find a product", HEADER, rows)
                .paragraph("A product's partners come in order of how clearly they exceed chance. Left out are pairs"
                        + " that share fewer than " + LEAST_BASKETS + " baskets."
                        + (rows.size() < all
                                ? " Each product is listed with at most " + count(rank, "partner") + "."
                                : "")
                        + (partners.size() < sales.length
                                ? " Only the " + count(partners.size(), "best seller") + " can be looked up."
                                : ""));
    }

    /** Products are numbered from the best seller on. */
    private List<List<Partner>> partnersOfBestSellers() {
        BasketsByProduct byProduct = new BasketsByProduct(baskets);
        int[] together = new int[sales.length];
        List<List<Partner>> partners = new ArrayList<>();
        for (int product = 0; product < Math.min(MOST_PRODUCTS, sales.length); product++) {
            IntArrayList met = new IntArrayList();
            byProduct.forEach(product, basket -> {
                for (int purchase = baskets.start(basket); purchase < baskets.start(basket + 1); purchase++) {
                    if (together[baskets.product(purchase)]++ == 0) {
                        met.add(baskets.product(purchase));
                    }
                }
            });
            List<Partner> own = new ArrayList<>();
            for (int other : met) {
                if (other != product && together[other] >= LEAST_BASKETS) {
                    own.add(new Partner(other, together[other], strength(together[other], expected(product, other))));
                }
            }
            own.sort(Comparator.comparingDouble(partner -> -partner.strength()));
            partners.add(own);
            met.forEach(other -> together[other] = 0);
        }
        return partners;
    }

    private double expected(int product, int other) {
        return sales[product] / allBaskets * sales[other];
    }

    /** Returns half the Poisson deviance, with a minus if the count is below what is expected. */
    private static double strength(int together, double expected) {
        return Math.signum(together - expected) * (together * Math.log(together / expected) - together + expected);
    }

    private List<String> row(int product, Partner partner) {
        int other = partner.product();
        double together = partner.together();
        double lift = together / expected(product, other);
        // By the delta method, over the four kinds of basket: with both, with either alone, and with neither.
        double relativeVariance =
                1 / together - 1.0 / sales[product] - 1.0 / sales[other] + (2 * lift - 1) / allBaskets;
        double weight = links.weight(product, other);
        return List.of(
                name(product),
                name(other),
                Words.number(partner.together()),
                percent(together / sales[product], 1),
                Interval.ofError(lift, lift * Math.sqrt(Math.max(0, relativeVariance)))
                        .text(),
                weight == 0 ? "none" : (weight > 0 ? "+" : "") + decimals(weight, 2));
    }

    private String name(int product) {
        return Words.shown(sample.products().get(product).label(), LONGEST_NAME);
    }
}
