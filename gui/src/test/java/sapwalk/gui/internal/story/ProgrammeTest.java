package sapwalk.gui.internal.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.Scenes;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;

class ProgrammeTest {
    private final Programme programme = Scenes.programme(Scenes.WALK);

    @Test
    void aRefusedValueChangesNothing() {
        Story before = programme.story();
        assertThatThrownBy(() -> programme.set(WalkKeys.START, "[nobody]")).hasMessageContaining("nobody");
        assertThatThrownBy(() -> programme.set(NetworkKeys.NODES, "3")).hasMessageContaining("only 3 pairs");
        assertThatThrownBy(() -> programme.set(FileKeys.FILE, "absent.csv")).hasMessageContaining("absent.csv");
        assertThat(programme.story()).isSameAs(before);
    }

    @Test
    void theNetworkIsKeptUntilAKeyChangesIt() {
        SignedNetwork before = programme.story().model().network();
        programme.set(MarketKeys.USERS, "5");
        assertThat(programme.story().model().network()).isSameAs(before);
        programme.set(RunKeys.SEED, "2");
        assertThat(programme.story().model().network()).isNotSameAs(before);
    }

    @Test
    void aFileTakesThePlaceOfAnyOfManyNetworks() {
        Programme many = Scenes.programme(Parameters.parse("networks: 50"), 7, 0, model -> {});
        many.set(FileKeys.FILE, Scenes.sevenFromA().text(FileKeys.FILE));
        assertThat(many.story().model().network().nodes()).isEqualTo(7);
        assertThat(many.networkIndex()).isZero();
    }
}
