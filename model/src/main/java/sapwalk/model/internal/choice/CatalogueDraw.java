package sapwalk.model.internal.choice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.shop.Popularity;
import sapwalk.model.internal.shop.Shopper;

/**
 * Draws from all products, in proportion to a fixed weight × popularity. A guess may be any product. A search leaves
 * out what is sold out, and sets aside what it finds struck, so it costs a logarithm for each such find and no more.
 */
final class CatalogueDraw {
    private final SegmentChoices taste;
    private final IntToDoubleFunction weights;
    private final @Nullable Popularity popularity;
    private final boolean noticesSoldOut;
    private final boolean alone;
    private final IntArrayList setAside = new IntArrayList();

    private final FixedWeights fixed;

    /** The weights of a search, made when first needed. With popularity, guesses come from this tree too. */
    private @Nullable SumTree tree;

    CatalogueDraw(SegmentChoices taste, IntToDoubleFunction weights, @Nullable Popularity popularity) {
        this.taste = taste;
        this.weights = weights;
        this.popularity = popularity;
        noticesSoldOut = taste.noticesSoldOut();
        fixed = FixedWeights.of(taste.network.nodes(), weights);
        alone = taste.shopsAlone();
    }

    double totalOfGuesses() {
        return popularity == null ? fixed.total(0) : tree().total();
    }

    int guess(RandomStream random) {
        return popularity == null ? fixed.draw(random) : tree().draw(random);
    }

    /** Returns the weight that the search under way has not ruled out. */
    double totalLeft() {
        return tree().total();
    }

    /** Draws a product and returns it, or sets it aside and returns none if the user may not wish for it. */
    int tryOne(Shopper shopper) {
        int product = tree().draw(shopper.random());
        if (shopper.mayWishFor(product)) {
            return product;
        }
        tree().set(product, 0);
        setAside.add(product);
        return Shopper.NONE;
    }

    /** Ends a search, and brings back the products that it set aside. */
    void putBack() {
        while (!setAside.isEmpty()) {
            update(setAside.popInt());
        }
    }

    private SumTree tree() {
        if (tree == null) {
            tree = new SumTree(taste.network.nodes(), this::weight);
            if (alone && !noticesSoldOut) {
                taste.shelves.watchStocking(this::update);
            } else if (!alone) {
                taste.shelves.watch(this::update);
            }
        }
        return tree;
    }

    private void update(int product) {
        tree().set(product, weight(product));
    }

    private double weight(int product) {
        boolean offered =
                noticesSoldOut || (alone ? taste.shelves.wasStocked(product) : taste.shelves.inStock(product));
        return offered ? weights.applyAsDouble(product) * (popularity == null ? 1 : popularity.of(product)) : 0;
    }
}
