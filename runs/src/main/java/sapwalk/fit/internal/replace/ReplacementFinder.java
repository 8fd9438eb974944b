package sapwalk.fit.internal.replace;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.network.Layer;

/**
 * Shares out the users who switch from a product among others of its category and of a like price.
 *
 * <p>There are three hints: a like name, like company, and a negative link. Each draws a part of the users that grows with
 * its strength, from 0 to 1, so a strong hint counts as much in a large shop as in a small one. Another part is spread
 * widely, since real buyers scatter. That part is 1 without any hint, and half of that beside the strongest.
 */
public final class ReplacementFinder {
    /** As many as a person will read through. */
    private static final int MOST_PER_PRODUCT = 15;

    /** A replacement that would get less than this share of what the likeliest gets is left out. */
    private static final double LEAST_SHARE = 0.05;

    /** The best sellers of a category, or of a shop without any, over which users are spread. */
    private static final int MOST_SPREAD = 200;

    // Past so many best sellers, both limits are divided by this, or the replacements would outgrow the receipts.
    private static final int LONG_TAIL_FROM = 30_000;
    private static final int FEWER_IN_LONG_TAIL = 5;

    /** What costs more than this many times as much, or as little, meets another need. */
    private static final double WIDEST_PRICE_RATIO = 3;

    /** Without a category, the replacements together must sell this share of what the product does. */
    private static final double LEAST_SALES_SHARE = 0.1;

    /** A product to switch to, and how likely it is beside the likeliest, which has 1. */
    public record Replacement(int product, double chance) {}

    private final List<Product> products;

    /** With half a sale more, so that none is 0. */
    private final double[] sales;

    private final Layer negative;
    private final NameLikeness names;
    private final CompanyLikeness company;
    private final Map<String, IntArrayList> byCategory = new HashMap<>();

    /** Takes products that are numbered from the best seller on, and their negative links. */
    public ReplacementFinder(List<Product> products, Baskets baskets, Layer negative) {
        this.products = products;
        this.negative = negative;
        sales = Arrays.stream(baskets.sales()).mapToDouble(count -> count + 0.5).toArray();
        names = new NameLikeness(products.stream().map(Product::label).toList());
        company = new CompanyLikeness(baskets);
        for (int product = 0; product < products.size(); product++) {
            byCategory
                    .computeIfAbsent(category(product), first -> new IntArrayList())
                    .add(product);
        }
    }

    /**
     * Returns a product's replacements, the likeliest first. If nothing can replace it, there is one with the chance 0,
     * because a product without any would be replaced by its negative links.
     */
    public List<Replacement> of(int product) {
        int[] candidates = candidates(product);
        double[] shares = shares(product, candidates);
        int best = indexOfLargest(shares);
        double largest = shares[best];
        if (largest == 0 || (!hasPeers(product) && sellTooLittle(product, candidates, shares))) {
            return List.of(new Replacement(candidates[0], 0));
        }
        List<Replacement> chosen = new ArrayList<>();
        while (chosen.size() < limit(product, MOST_PER_PRODUCT) && shares[best] > LEAST_SHARE * largest) {
            chosen.add(new Replacement(candidates[best], shares[best] / largest));
            shares[best] = 0;
            best = indexOfLargest(shares);
        }
        return chosen;
    }

    /** A fee for slicing bread may be near in price to one rare loaf, and its many buyers would not all take that. */
    private boolean sellTooLittle(int product, int[] candidates, double[] shares) {
        double together = IntStream.range(0, candidates.length)
                .filter(i -> shares[i] > 0)
                .mapToDouble(i -> sales[candidates[i]])
                .sum();
        return together < LEAST_SALES_SHARE * sales[product];
    }

    /** A product that is alone in its category is treated as one without a category. */
    private boolean hasPeers(int product) {
        return !category(product).isEmpty() && peers(product).size() > 1;
    }

    private IntArrayList peers(int product) {
        return requireNonNull(byCategory.get(category(product)));
    }

    private int[] candidates(int product) {
        boolean hasPeers = hasPeers(product);
        IntLinkedOpenHashSet candidates = new IntLinkedOpenHashSet();
        (hasPeers ? peers(product).intStream() : IntStream.range(0, products.size()))
                .limit(limit(product, MOST_SPREAD))
                .forEach(candidates::add);
        IntStream linked = IntStream.range(0, negative.degree(product)).map(i -> negative.neighbour(product, i));
        IntStream.concat(names.candidates(product), linked)
                .filter(other -> !hasPeers || category(other).equals(category(product)))
                .forEach(candidates::add);
        candidates.remove(product);
        return candidates.toIntArray();
    }

    private double[] shares(int product, int[] candidates) {
        Int2DoubleMap links = new Int2DoubleOpenHashMap();
        IntStream.range(0, negative.degree(product))
                .forEach(i -> links.put(negative.neighbour(product, i), negative.weight(product, i)));
        double[] spread = new double[candidates.length];
        double[] byName = new double[candidates.length];
        double[] byCompany = new double[candidates.length];
        double[] byLink = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            double price = priceLikeness(product, candidates[i]);
            if (price > 0) {
                double name = names.of(product, candidates[i]);
                double kept = company.of(product, candidates[i]);
                // By the square root, so that the best seller is not the answer to every question.
                spread[i] = price * Math.sqrt(sales[candidates[i]]);
                // Squared, a likeness is the share of the one's variation that the other accounts for.
                byName[i] = price * name * name;
                byCompany[i] = price * kept * kept;
                // Products of different errands keep apart too, so a link counts only as far as the two are alike.
                byLink[i] =
                        links.get(candidates[i]) * (arePriced(product, candidates[i]) ? price : Math.max(name, kept));
            }
        }
        List<double[]> hints = List.of(byName, byCompany, byLink);
        double strongest = hints.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        double allSpread = Arrays.stream(spread).sum();
        double[] shares = Arrays.stream(spread)
                .map(part -> part == 0 ? 0 : (1 - strongest / 2) * part / allSpread)
                .toArray();
        hints.forEach(hint -> addHint(hint, product, candidates, shares));
        return shares;
    }

    private void addHint(double[] likeness, int product, int[] candidates, double[] shares) {
        double strength = likeness[indexOfLargest(likeness)];
        // The product itself is counted among the like ones, so a rare namesake cannot take a best seller's users.
        double total = strength * sales[product];
        for (int i = 0; i < candidates.length; i++) {
            total += likeness[i] * sales[candidates[i]];
        }
        for (int i = 0; total > 0 && i < candidates.length; i++) {
            shares[i] += strength * likeness[i] * sales[candidates[i]] / total;
        }
    }

    private boolean arePriced(int product, int other) {
        return products.get(product).price() > 0 && products.get(other).price() > 0;
    }

    /** Returns the lower price over the higher, of a unit or of a whole purchase, whichever differs more. */
    private double priceLikeness(int product, int other) {
        if (!arePriced(product, other)) {
            return 1;
        }
        double ofUnit = products.get(product).price() / products.get(other).price();
        double ofPurchase = ofUnit
                * products.get(product).unitsPerPurchase()
                / products.get(other).unitsPerPurchase();
        double ratio = Math.max(Math.max(ofUnit, 1 / ofUnit), Math.max(ofPurchase, 1 / ofPurchase));

        return ratio > WIDEST_PRICE_RATIO ? 0 : 1 / ratio;
    }

    private static int limit(int product, int usual) {
        return product < LONG_TAIL_FROM ? usual : usual / FEWER_IN_LONG_TAIL;
    }

    private String category(int product) {
        return products.get(product).category();
    }

    private static int indexOfLargest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }
}
