package sapwalk.gui.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class NeighbourhoodTest {
    @Test
    void aHubShowsItsStrongestLinksAndCountsTheRest() {
        NetworkBuilder star = SignedNetwork.builder(103);
        IntStream.rangeClosed(1, 100).forEach(node -> star.link(0, node, node));
        star.link(0, 101, -0.25);
        star.link(0, 102, -0.5);
        star.link(99, 100, 1);
        PlacedGraph around =
                Neighbourhood.ofProduct(Scenario.of(Parameters.defaults()).model(star.build(), 0), 0);
        assertThat(around.description()).isEqualTo("the strongest 37 of 100 complements, and 2 substitutes");
        assertThat(column(around, -1)).hasSize(20).startsWith("100", "99");
        assertThat(column(around, 1)).startsWith("80").endsWith("64", "102", "101");
        assertThat(around.weights()).startsWith("", "100").endsWith("0.5", "0.25");
        assertThat(around.graph().links()).isEqualTo(39);
    }

    @Test
    void replacementsStandAboveTheSubstitutesWithTheirShares() {
        SapModel model = Scenario.of(TestScenarios.sevenFromA()
                        .with("products.file", TestScenarios.shipped("seven-products.csv"))
                        .with("products.replacementFile", TestScenarios.shipped("seven-replacements.csv"))
                        .with("walk.substitution", 0.5))
                .model(0);
        PlacedGraph around = Neighbourhood.ofProduct(model, model.product("a"));
        assertThat(column(around, 1)).containsExactly("Black tea", "Oat milk", "Honey", "Black tea");
        // Appeal times weight is 3, 2 and 0.5.
        assertThat(around.replacements().intStream().mapToObj(around.weights()::get))
                .containsExactly("54.5%", "36.4%", "9.1%");
    }

    @Test
    void aUserHasPurchasesOnTheLeftAndWhatFollowsFromThemOnTheRight() {
        ViewState viewState = TestScenarios.after(1, TestScenarios.sevenFromA());
        PlacedGraph around = Neighbourhood.ofUser(viewState.model(), viewState.walk());
        assertThat(column(around, -1)).containsExactly("a");
        assertThat(column(around, 1)).startsWith("c").containsExactlyInAnyOrder("c", "b", "e");
        assertThat(around.description()).isEqualTo("1 purchase, 1 node ruled out, and 2 open complements");
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void noNodeIsShownTwiceOrOutsideThePicture(String yaml) {
        ViewState viewState = TestScenarios.after(0, Parameters.parse(yaml).with("network.positive.meanDegree", 30));
        do {
            PlacedGraph around = Neighbourhood.ofUser(viewState.model(), viewState.walk());
            int size = around.graph().size();
            assertThat(IntStream.range(0, size).map(around.graph()::node)).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, size).mapToDouble(around.positions()::y))
                    .allMatch(y -> y >= 0 && y <= 1);
            assertThat(column(around, 1)).hasSizeLessThanOrEqualTo(Neighbourhood.ROWS);
        } while (viewState.model().schedule.step(viewState.model()));
    }

    private static List<String> column(PlacedGraph around, int side) {
        return IntStream.range(0, around.graph().size())
                .filter(slot -> around.side(slot) == side)
                .mapToObj(slot -> around.graph().network().label(around.graph().node(slot)))
                .toList();
    }
}
