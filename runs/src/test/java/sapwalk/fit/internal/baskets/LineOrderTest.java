package sapwalk.fit.internal.baskets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineOrderTest {
    private static final int PRODUCTS = 50;

    private final Random random = new Random(1);

    @Test
    void neighboursThatGoTogetherAreAnOrderOfPurchase() {
        Baskets baskets = baskets(() -> anyProducts()
                .flatMap(product -> random.nextInt(3) == 0 ? IntStream.of(product, product ^ 1) : IntStream.of(product))
                .distinct());
        assertThat(LineOrder.of(baskets)).isEqualTo(LineOrder.PURCHASE);
    }

    @Test
    void sortingShowsWhateverItsKey() {
        Baskets baskets = baskets(() -> anyProducts()
                .boxed()
                .sorted(Comparator.comparing(product -> 7 * product % PRODUCTS))
                .mapToInt(Integer::intValue));
        assertThat(LineOrder.of(baskets)).isEqualTo(LineOrder.SORTED);
    }

    @Test
    void pairsThatOnlyShareBasketsAreNoOrder() {
        Baskets baskets = baskets(() -> {
            int kind = random.nextInt(5);
            return random.ints(10 * kind, 10 * kind + 10).distinct().limit(4);
        });
        assertThat(LineOrder.of(baskets)).isEqualTo(LineOrder.RANDOM);
    }

    @Test
    void sortedBasketsAreFoundAmongOthers() {
        Baskets baskets = new Baskets.Builder()
                .add(0, 1, 2, 3, 4, 5, 6)
                .add(1, 0, 3, 2, 5, 4, 6)
                .build(7);
        assertThat(LineOrder.shareSorted(baskets, Integer::compare)).isEqualTo(0.5);
    }

    private IntStream anyProducts() {
        return random.ints(0, PRODUCTS).distinct().limit(5);
    }

    private static Baskets baskets(Supplier<IntStream> basket) {
        Baskets.Builder baskets = new Baskets.Builder();
        IntStream.range(0, 500).forEach(i -> baskets.add(basket.get().toArray()));
        return baskets.build(PRODUCTS);
    }
}
