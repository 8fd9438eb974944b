package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock that outside code sets. */
class SetStockTest {
    private static final String BROWSING = "walk.browsing=0.5; walk.stopByStep=[0.1, 0.3, 0.6]; market.stock=1000;";

    @ParameterizedTest
    @CsvSource({"1, 0, 9", "1, 9, 0", "3, 0, 9", "3, 9, 0"})
    void stockThatIsSetBeforeTheFirstUserActsAsIfItHadBeenThere(int users, int initial, int set) {
        String market = BROWSING + "market.users=" + users + "; edits=[{product: a, stock: %d}]";
        SapModel changed = Fixtures.shop(market.formatted(initial));
        changed.addAgent(0, state -> {
            if (changed.tick() == 0 && changed.run() % 2 == 0) {
                changed.setStock(changed.product("a"), set);
            }
        });

        List<Fixtures.Walk> walks = Fixtures.walks(changed, 400);

        for (int odd = 0; odd < 2; odd++) {
            int parity = odd;
            Predicate<Fixtures.Walk> among = walk -> walk.run() % 2 == parity;
            SapModel plain = Fixtures.shop(market.formatted(odd == 0 ? set : initial));
            assertThat(walks.stream().filter(among))
                    .containsExactlyInAnyOrderElementsOf(
                            Fixtures.walks(plain, 400).stream().filter(among).toList());
        }
    }

    @Test
    void aCheckpointKeepsItAndDeliveriesGoOn() throws IOException {
        Consumer<SapModel> retailer = model -> model.addAgent(0, state -> {
            if (model.tick() % 3 == 0) {
                model.setStock(model.tick() % 7, model.tick() % 5);
            }
        });
        SapModel model = Fixtures.shop(BROWSING + "market={users: 90, arrivalRate: 2, stock: 2, restockEvery: 8}");
        retailer.accept(model);
        byte[] checkpoint = Fixtures.checkpointAfter(model, 20);

        assertThat(Fixtures.rest(Checkpoints.read(new ByteArrayInputStream(checkpoint), retailer)))
                .isNotEmpty()
                .isEqualTo(Fixtures.rest(model));
    }

    @Test
    void whatCannotBeSetIsRefused() {
        SapModel model = Fixtures.shop("");

        assertThatThrownBy(() -> model.setStock(0, 1)).hasMessageContaining("addAgent");
        model.start();
        assertThatThrownBy(() -> model.setStock(0, -1)).hasMessageContaining("-1 units");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "walk.substitution=0.5;"})
    void unlimitedStockIsSetAsAmpleStockIs(String switching) throws IOException {
        Consumer<SapModel> retailer = model -> model.addAgent(0, state -> {
            if (model.run() == 0 && model.tick() % 10 == 3) {
                model.setStock(model.product("c"), model.tick() == 23 ? Integer.MAX_VALUE : 2);
            }
        });
        String market = switching + "walk.browsing=0.5; market={users: 200, arrivalRate: 5};";
        SapModel ample = Fixtures.shop(market + "market.stock=1000");
        SapModel unlimited = Fixtures.shop(market);
        List.of(ample, unlimited).forEach(retailer);

        assertThat(Fixtures.walks(unlimited, 2))
                .isEqualTo(Fixtures.walks(ample, 2))
                .isNotEqualTo(Fixtures.walks(Fixtures.shop(market), 2));
        assertThat(unlimited.stock(unlimited.product("c"))).isEmpty();

        unlimited.selectRun(0);
        byte[] checkpoint = Fixtures.checkpointAfter(unlimited, 12);
        SapModel reopened = Checkpoints.read(new ByteArrayInputStream(checkpoint), retailer);
        int c = reopened.product("c");
        assertThat(reopened.stock(c)).hasValue(0);
        assertThat(reopened.soldOutAt(c)).isPresent().isEqualTo(unlimited.soldOutAt(c));
        assertThat(Fixtures.rest(reopened)).isEqualTo(Fixtures.rest(unlimited));
    }
}
