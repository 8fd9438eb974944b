package sapwalk.model.internal.choice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;
import sapwalk.products.internal.ProductColumns;
import sapwalk.products.internal.Replacements;

/** What a user buys in place of a wish that is sold out or too dear, if anything. */
public final class Substitution {
    private record Category(IntArrayList products, FixedWeights appeal) {}

    private final SegmentChoices taste;
    private final double chance;
    private final Layer negative;
    private final List<Category> categories = new ArrayList<>();
    private final RunningTotals listed;

    public Substitution(SegmentChoices taste, double chance) {
        this.taste = taste;
        this.chance = chance;
        negative = taste.network.negative();
        List<IntArrayList> members = Stream.generate(IntArrayList::new)
                .limit(taste.products.categories().size())
                .toList();
        for (int product = 0; !members.isEmpty() && product < taste.network.nodes(); product++) {
            if (taste.products.categoryIndex(product) != ProductColumns.NO_CATEGORY) {
                members.get(taste.products.categoryIndex(product)).add(product);
            }
        }
        for (IntArrayList products : members) {
            categories.add(new Category(
                    products, FixedWeights.of(products.size(), i -> taste.replacementWeight(products.getInt(i)))));
        }
        int mostListed =
                Math.max(negative.maxDegree(), taste.products.replacements().most());
        listed = new RunningTotals(members.stream().mapToInt(IntArrayList::size).reduce(mostListed, Math::max));
    }

    /**
     * Returns one of the wish's open replacements. If none are listed for it, returns an open substitute, or else an
     * open product of its category. Returns none if the user will not switch, or cannot.
     */
    public int instead(Shopper shopper, int wish) {
        if (shopper.random().nextDouble() >= chance) {
            return Shopper.NONE;
        }
        Replacements.Choices choices = taste.products.replacements().of(wish);
        if (choices != null) {
            listed.fill(
                    choices.products().length,
                    i -> weightIfOpen(shopper, choices.products()[i]) * choices.weights()[i]);
            return listed.total() > 0 ? choices.products()[listed.draw(shopper.random())] : Shopper.NONE;
        }
        listed.fill(
                negative.degree(wish),
                i -> weightIfOpen(shopper, negative.neighbour(wish, i)) * negative.weight(wish, i));
        if (listed.total() > 0) {
            return negative.neighbour(wish, listed.draw(shopper.random()));
        }
        int category = taste.products.categoryIndex(wish);
        return category == ProductColumns.NO_CATEGORY
                ? Shopper.NONE
                : drawFrom(categories.get(category), shopper, wish);
    }

    /** A wish that was too dear is still open, and must not replace itself. */
    private int drawFrom(Category category, Shopper shopper, int wish) {
        IntArrayList products = category.products();
        for (int guesses = 0; guesses < Draw.GUESSES && category.appeal().total(0) > 0; guesses++) {
            int guess = products.getInt(category.appeal().draw(shopper.random()));
            if (guess != wish && shopper.isOpen(guess)) {
                return guess;
            }
        }
        listed.fill(products.size(), i -> products.getInt(i) == wish ? 0 : weightIfOpen(shopper, products.getInt(i)));
        return listed.total() > 0 ? products.getInt(listed.draw(shopper.random())) : Shopper.NONE;
    }

    private double weightIfOpen(Shopper shopper, int product) {
        return shopper.isOpen(product) ? taste.replacementWeight(product) : 0;
    }

    /** Returns the chance of each product that {@link #instead} may give a user who has bought nothing yet. */
    public Map<Integer, Double> chances(int wish) {
        Map<Integer, Double> weights = new HashMap<>();
        BiConsumer<Integer, Double> offer = (product, weight) -> {
            if (product != wish && taste.shelves.inStock(product) && weight * taste.replacementWeight(product) > 0) {
                weights.put(product, weight * taste.replacementWeight(product));
            }
        };
        Replacements.Choices choices = taste.products.replacements().of(wish);
        int category = taste.products.categoryIndex(wish);
        if (choices != null) {
            IntStream.range(0, choices.products().length)
                    .forEach(i -> offer.accept(choices.products()[i], choices.weights()[i]));
        } else {
            IntStream.range(0, negative.degree(wish))
                    .forEach(i -> offer.accept(negative.neighbour(wish, i), negative.weight(wish, i)));
            if (weights.isEmpty() && category != ProductColumns.NO_CATEGORY) {
                categories.get(category).products().forEach(product -> offer.accept(product, 1.0));
            }
        }
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((product, weight) -> chance * weight / total);
        return weights;
    }
}
