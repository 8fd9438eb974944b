package sapwalk.fit.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.BadInputException;
import sapwalk.fit.internal.baskets.Baskets;

class FitMemoryTest {
    private static final int PRODUCTS = 350_000;

    private final FitMemory twoGigabytes = new FitMemory(2L << 30);

    @Test
    void aLongTailIsRefusedOnlyWithTooManySegments() {
        Baskets baskets = new Baskets.Builder()
                .add(IntStream.range(0, PRODUCTS).toArray())
                .build(PRODUCTS);

        assertThatCode(() -> twoGigabytes.require(baskets, OptionalInt.empty())).doesNotThrowAnyException();
        assertThatThrownBy(() -> twoGigabytes.require(baskets, OptionalInt.of(256)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("350,000 products", "256 segments", "--min-purchases", "--segments");
    }

    @Test
    void aLargeShopIsSimulatedOnFewerThreads() {
        assertThat(twoGigabytes.simulationThreads(16, 2_500, 32)).isEqualTo(16);
        assertThat(twoGigabytes.simulationThreads(16, PRODUCTS, 32)).isBetween(1, 2);
    }
}
