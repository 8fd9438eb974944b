package sapwalk.model.internal.choice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;
import sapwalk.products.internal.ProductColumns;

/** What a user buys in place of a sold-out wish, if anything. */
public final class Substitution {
    private record Category(IntArrayList products, FixedWeights appeal) {}

    private final Taste taste;
    private final double chance;
    private final Layer negative;
    private final List<Category> categories = new ArrayList<>();
    private final RunningTotals listed;

    public Substitution(Taste taste, double chance) {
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
            categories.add(
                    new Category(products, FixedWeights.of(products.size(), i -> taste.appeal(products.getInt(i)))));
        }
        listed = new RunningTotals(
                members.stream().mapToInt(IntArrayList::size).reduce(negative.maxDegree(), Math::max));
    }

    /** Returns an open substitute, or else an open product of the wish's category; none if the user will not switch. */
    public int instead(Shopper shopper, int wish) {
        if (shopper.random().nextDouble() >= chance) {
            return Shopper.NONE;
        }
        listed.fill(
                negative.degree(wish),
                i -> appealIfOpen(shopper, negative.neighbour(wish, i)) * negative.weight(wish, i));
        if (listed.total() > 0) {
            return negative.neighbour(wish, listed.draw(shopper.random()));
        }
        int category = taste.products.categoryIndex(wish);
        return category == ProductColumns.NO_CATEGORY ? Shopper.NONE : drawFrom(categories.get(category), shopper);
    }

    private int drawFrom(Category category, Shopper shopper) {
        IntArrayList products = category.products();
        for (int guesses = 0; guesses < Draw.GUESSES && category.appeal().total(0) > 0; guesses++) {
            int guess = products.getInt(category.appeal().draw(shopper.random()));
            if (shopper.isOpen(guess)) {
                return guess;
            }
        }
        listed.fill(products.size(), i -> appealIfOpen(shopper, products.getInt(i)));
        return listed.total() > 0 ? products.getInt(listed.draw(shopper.random())) : Shopper.NONE;
    }

    private double appealIfOpen(Shopper shopper, int product) {
        return shopper.isOpen(product) ? taste.appeal(product) : 0;
    }
}
