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
 * <p>One part of them is spread widely, since real buyers scatter. Each hint draws a further part, which is at
 * most as large and shrinks with the hint's strength. So a weak hint changes little, and a strong one counts as much
 * in a large shop as in a small one. The hints are a like name, like company, and a negative link. Thread-safe.
 */
public final class ReplacementFinder {
    /** As many as a person will read through. */
    private static final int MOST_PER_PRODUCT = 15;

    /** A replacement that would get less than this share of what the likeliest gets is left out. */
    private static final double LEAST_SHARE = 0.05;

    /** The best sellers of a category, or of a shop without any, over which users are spread. */
    private static final int MOST_SPREAD = 200;

    /** What costs more than this many times as much, or as little, meets another need. */
    private static final double WIDEST_PRICE_RATIO = 3;

    /** Without a category, the replacements together must sell this share of what the product does. */
    private static final double LEAST_SALES_SHARE = 0.1;

    /** A product to switch to. Its chance is in proportion to its appeal times this weight. */
    public record Replacement(int product, double weight) {}

    private final List<Product> products;
    private final int[] sales;
    private final Layer negative;
    private final NameLikeness names;
    private final CompanyLikeness company;
    private final Map<String, IntArrayList> byCategory = new HashMap<>();

    /** Takes products that are numbered from the best seller on, and their negative links. */
    public ReplacementFinder(List<Product> products, Baskets baskets, Layer negative) {
        this.products = products;
        this.negative = negative;
        sales = baskets.sales();
        names = new NameLikeness(products.stream().map(Product::label).toList());
        company = new CompanyLikeness(baskets);
        for (int product = 0; product < products.size(); product++) {
            byCategory
                    .computeIfAbsent(category(product), first -> new IntArrayList())
                    .add(product);
        }
    }

    /**
     * Returns a product's replacements, the likeliest first. If nothing can replace it, there is one with the weight 0,
     * because a product without any would be replaced by its negative links.
     */
    public List<Replacement> of(int product) {
        int[] candidates = candidates(product);
        double[] price = Arrays.stream(candidates)
                .mapToDouble(other -> priceLikeness(product, other))
                .toArray();
        double[] weights = weights(product, candidates, price);
        double[] shares = new double[candidates.length];
        Arrays.setAll(shares, i -> weights[i] * appeal(candidates[i]));

        List<Replacement> chosen = new ArrayList<>();
        int best = indexOfLargest(shares);
        double least = LEAST_SHARE * shares[best];
        double scale = weights[best];
        if (scale == 0 || (!hasPeers(product) && sellTooLittle(product, candidates, weights))) {
            return List.of(new Replacement(candidates[0], 0));
        }
        do {
            chosen.add(new Replacement(candidates[best], weights[best] / scale));
            shares[best] = 0;
            best = indexOfLargest(shares);
        } while (chosen.size() < MOST_PER_PRODUCT && shares[best] > least);
        return chosen;
    }

    /** A fee for slicing bread may be near in price to one rare loaf, and its many buyers would not all take that. */
    private boolean sellTooLittle(int product, int[] candidates, double[] weights) {
        double together = IntStream.range(0, candidates.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> appeal(candidates[i]))
                .sum();
        return together < LEAST_SALES_SHARE * appeal(product);
    }

    /** A product that is alone in its category is treated as one without a category. */
    private boolean hasPeers(int product) {
        return !category(product).isEmpty()
                && requireNonNull(byCategory.get(category(product))).size() > 1;
    }

    private int[] candidates(int product) {
        String category = category(product);
        IntArrayList peers = requireNonNull(byCategory.get(category));
        boolean hasPeers = hasPeers(product);
        IntLinkedOpenHashSet candidates = new IntLinkedOpenHashSet();
        (hasPeers ? peers.intStream() : IntStream.range(0, products.size()))
                .limit(MOST_SPREAD)
                .forEach(candidates::add);
        IntStream linked = IntStream.range(0, negative.degree(product)).map(i -> negative.neighbour(product, i));
        IntStream.concat(names.candidates(product), linked)
                .filter(other -> !hasPeers || category(other).equals(category))
                .forEach(candidates::add);
        candidates.remove(product);
        return candidates.toIntArray();
    }

    private double[] weights(int product, int[] candidates, double[] price) {
        Int2DoubleMap links = new Int2DoubleOpenHashMap();
        IntStream.range(0, negative.degree(product))
                .forEach(i -> links.put(negative.neighbour(product, i), negative.weight(product, i)));
        double[] byName = new double[candidates.length];
        double[] byCompany = new double[candidates.length];
        double[] byLink = new double[candidates.length];
        for (int i = 0; i < candidates.length; i++) {
            double name = names.of(product, candidates[i]);
            double kept = company.of(product, candidates[i]);
            // Squared, a likeness is the share of the one's variation that the other accounts for.
            byName[i] = price[i] * name * name;
            byCompany[i] = price[i] * kept * kept;
            // Products of different errands keep apart too, so a link counts only as far as the two are otherwise
            // alike.
            byLink[i] =
                    links.get(candidates[i]) * (arePriced(product, candidates[i]) ? price[i] : Math.max(name, kept));
        }
        double[] weights = spread(candidates, price);
        for (double[] hint : List.of(byName, byCompany, byLink)) {
            double strength = hint[indexOfLargest(hint)];
            // The product itself is counted among the like ones, so a rare namesake cannot take a best seller's users.
            double total = strength * appeal(product)
                    + IntStream.range(0, hint.length)
                            .mapToDouble(i -> hint[i] * appeal(candidates[i]))
                            .sum();
            for (int i = 0; total > 0 && i < weights.length; i++) {
                weights[i] += strength * hint[i] / total;
            }
        }
        return weights;
    }

    /** Shares users out by the square root of sales, so that the best seller is not the answer to every question. */
    private double[] spread(int[] candidates, double[] price) {
        double total = IntStream.range(0, price.length)
                .mapToDouble(i -> price[i] * Math.sqrt(appeal(candidates[i])))
                .sum();
        return IntStream.range(0, price.length)
                .mapToDouble(i -> price[i] == 0 ? 0 : price[i] / Math.sqrt(appeal(candidates[i])) / total)
                .toArray();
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

    private double appeal(int product) {
        return sales[product] + 0.5;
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
