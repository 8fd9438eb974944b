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
        assertThatThrownBy(() -> TestScenarios.set(nextRun, WalkKeys.START, "[nobody]"))
                .hasMessageContaining("nobody");
        assertThatThrownBy(() -> TestScenarios.set(nextRun, NetworkKeys.NODES, "3"))
                .hasMessageContaining("only 3 pairs");
        assertThatThrownBy(() -> TestScenarios.set(nextRun, FileKeys.FILE, "absent.csv"))
                .hasMessageContaining("absent.csv");
        assertThat(nextRun.history()).isSameAs(before);
    }

    @Test
    void theNetworkIsKeptUntilAKeyChangesIt() {
        SignedNetwork before = nextRun.history().model().network();
        TestScenarios.set(nextRun, MarketKeys.USERS, "5");
        assertThat(nextRun.history().model().network()).isSameAs(before);
        TestScenarios.set(nextRun, RunKeys.SEED, "2");
        assertThat(nextRun.history().model().network()).isNotSameAs(before);
    }

    @Test
    void aFileTakesThePlaceOfAnyOfManyNetworks() {
        NextRun many = TestScenarios.nextRun(Parameters.parse("networks: 50"), 7, 0, model -> {});
        TestScenarios.set(many, FileKeys.FILE, TestScenarios.sevenFromA().text(FileKeys.FILE));
        assertThat(many.history().model().network().nodes()).isEqualTo(7);
        assertThat(many.networkIndex()).isZero();
    }
}
