package sapwalk.gui.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

class NameSearchTest {
    private final SignedNetwork shop = shop();

    @Test
    void theWholeNameComesFirstAndThenTheBestConnected() {
        assertThat(NameSearch.of(shop, " banana ", 2)).isEqualTo(new NameSearch(List.of(1, 2), 3));
    }

    @Test
    void takesWordsInAnyOrderCaseAndAccentsOrAnId() {
        assertThat(NameSearch.of(shop, "FRAICHE crè", 9).best()).containsExactly(3);
        assertThat(NameSearch.of(shop, "p0", 9).best()).containsExactly(0);
        assertThat(NameSearch.of(shop, "banana.*", 9).count()).isZero();
    }

    private static SignedNetwork shop() {
        NetworkBuilder shop = SignedNetwork.builder(
                List.of("p0", "p1", "p2", "p3"), List.of("Banana chips", "Banana", "Organic Bananas", "Crème fraîche"));
        shop.link(2, 3, 1);
        return shop.build();
    }
}
