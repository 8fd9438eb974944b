package sapwalk.gui.internal.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.gui.internal.Scenes;
import sapwalk.model.Checkpoints;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class StoryTest {
    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.Scenes#all")
    void agreesWithTheModelAtEveryTick(String yaml) {
        Story story = Scenes.after(1, Parameters.parse(yaml)).story();
        SapModel model = story.model();
        while (model.isRunning()) {
            assertAgreesWithItsModel(story);
            model.schedule.step(model);
        }
        int units =
                IntStream.range(0, model.network().nodes()).map(model::sales).sum();
        assertThat(story.takings().purchases().total()).isEqualTo(units);
        assertThat(story.trips()).hasSize(story.departures()).noneMatch(Trip::isShopping);
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.Scenes#all")
    void ridesInACheckpoint(String yaml) throws IOException {
        Story story = Scenes.after(6, Parameters.parse(yaml)).story();
        Story reopened = Story.of(reopen(story.model()));
        assertThat(reopened.trips()).usingRecursiveComparison().isEqualTo(story.trips());
        assertThat(reopened.lengths().values()).isEqualTo(story.lengths().values());
        assertThat(reopened.takings()).usingRecursiveComparison().isEqualTo(story.takings());
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.Scenes#all")
    void catchesUpWithARunThatWentOnWithoutIt(String yaml) throws IOException {
        SapModel unwatched = reopen(Scenes.after(1, Parameters.parse(yaml)).model());
        unwatched.schedule.step(unwatched);
        Story story = Story.of(reopen(unwatched));
        assertThat(story.trips()).isNotEmpty();
        assertAgreesWithItsModel(story);
        story.model().schedule.step(story.model());
        assertAgreesWithItsModel(story);
    }

    @Test
    void countsTheLengthsOfEachCompleteRunOnce() {
        Story story = Scenes.after(8, Parameters.parse(Scenes.MARKET).with("market.stock", 1000))
                .story();
        assertThat(story.lengths().values()).isNotEmpty();
        story.model().simulate(1, 2);
        story.model().simulate(2, 1);
        assertThat(story.lengths().values()).hasSize(2 * 40);
    }

    @Test
    void theTakingsAreTheModelsRevenueAndLostSales() {
        Story story = Scenes.after(0, Parameters.read(Scenes.shipped("stock-out.yaml")))
                .story();
        SapModel model = story.model();
        model.simulate(0, 1);
        int nodes = model.network().nodes();
        assertThat(story.takings().revenue().total())
                .isCloseTo(
                        IntStream.range(0, nodes)
                                .mapToDouble(node ->
                                        model.sales(node) * model.products().price(node))
                                .sum(),
                        within(1e-6));
        assertThat(story.takings().lostSales().total())
                .isPositive()
                .isEqualTo(IntStream.range(0, nodes).map(model::lostSales).sum());
        // Some users lose their first wish and leave with nothing.
        assertThat(story.lengths().basketSizes()).hasSize(400).contains(0);
        assertThat(Arrays.stream(story.lengths().basketSizes()).sum())
                .isEqualTo(story.takings().purchases().total());
    }

    private static void assertAgreesWithItsModel(Story story) {
        SignedNetwork network = story.model().network();
        for (User user : story.model().users()) {
            Trip trip = story.trip(user.id()).orElseThrow();
            assertThat(trip.purchases()).isEqualTo(user.purchases());
            assertThat(trip.strikes().stream().mapToInt(Strike::node).sorted().toArray())
                    .isEqualTo(IntStream.range(0, network.nodes())
                            .filter(node -> !user.sees(node))
                            .toArray());
            assertThat(trip.choices(story.model()))
                    .isEqualTo(IntStream.range(0, network.nodes())
                            .filter(node -> network.sign(user.lastPurchase(), node) > 0 && user.isOpen(node))
                            .toArray());
        }
    }

    private static SapModel reopen(SapModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.writeToCheckpoint(bytes);
        return Checkpoints.read(new ByteArrayInputStream(bytes.toByteArray()));
    }
}
