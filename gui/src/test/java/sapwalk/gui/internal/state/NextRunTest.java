package sapwalk.gui.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;

class NextRunTest {
    private final NextRun nextRun = TestScenarios.nextRun(TestScenarios.WALK);

    @Test
    void aRefusedValueChangesNothing() {
        RunHistory before = nextRun.history();
        assertThatThrownBy(() -> nextRun.set(WalkKeys.START, "[nobody]")).hasMessageContaining("nobody");
        assertThatThrownBy(() -> nextRun.set(NetworkKeys.NODES, "3")).hasMessageContaining("only 3 pairs");
        assertThatThrownBy(() -> nextRun.set(FileKeys.FILE, "absent.csv")).hasMessageContaining("absent.csv");
        assertThat(nextRun.history()).isSameAs(before);
    }

    @Test
    void theNetworkIsKeptUntilAKeyChangesIt() {
        SignedNetwork before = nextRun.history().model().network();
        nextRun.set(MarketKeys.USERS, "5");
        assertThat(nextRun.history().model().network()).isSameAs(before);
        nextRun.set(RunKeys.SEED, "2");
        assertThat(nextRun.history().model().network()).isNotSameAs(before);
    }

    @Test
    void aFileTakesThePlaceOfAnyOfManyNetworks() {
        NextRun many = TestScenarios.nextRun(Parameters.parse("networks: 50"), 7, 0, model -> {});
        many.set(FileKeys.FILE, TestScenarios.sevenFromA().text(FileKeys.FILE));
        assertThat(many.history().model().network().nodes()).isEqualTo(7);
        assertThat(many.networkIndex()).isZero();
    }
}
