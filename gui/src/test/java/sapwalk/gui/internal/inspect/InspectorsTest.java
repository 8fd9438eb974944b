package sapwalk.gui.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.SapModelWithUI;
import sapwalk.gui.internal.Scenes;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Watch;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

class InspectorsTest {
    @Test
    void theModelTabShowsTheKeysThatAreInEffectAndTheWayToAFile() throws IOException {
        for (Parameters parameters : List.of(Parameters.defaults(), Scenes.sevenFromA())) {
            JsonNode inEffect = new YAMLMapper().readTree(parameters.toYaml());
            for (Key<?> key : Parameters.keys()) {
                boolean written =
                        !inEffect.at("/" + key.name().replace('.', '/')).isMissingNode();
                assertThat(ModelInspector.applies(key, parameters))
                        .as(key.name())
                        .isEqualTo(written || key.equals(FileKeys.FILE));
            }
        }
    }

    @Test
    void aProbabilityHasASliderAndAFileAButton() {
        List<String> submitted = new ArrayList<>();
        Control r = Control.of(WalkKeys.PRUNING_PROBABILITY, submitted::add);
        r.show().accept("0.333");
        JSlider slider = (JSlider) r.widget().getComponent(1);
        slider.setValue(7);
        assertThat(submitted).containsExactly("0.07");
        assertThat(Control.of(FileKeys.FILE, submitted::add).widget().getComponent(0))
                .isInstanceOf(JButton.class);
    }

    @Test
    void aSliderSpansAnyRangeInRoundSteps() {
        List<String> submitted = new ArrayList<>();
        Control lift = Control.of(Key.number("advert.lift", 0, -0.5, 1.5, "Any."), submitted::add);
        lift.show().accept("0");
        JSlider slider = (JSlider) lift.widget().getComponent(1);
        assertThat(slider.getValue()).isEqualTo(25);
        slider.setValue(7);
        assertThat(submitted).containsExactly("-0.36");
    }

    @Test
    void aUsersGaugesAreTheModelsAndStayOnceTheUserHasLeft() {
        Watch watch = Scenes.after(0, Parameters.read(Scenes.shipped("catalogue.yaml")));
        List<Double> atDeparture = new ArrayList<>();
        watch.model().addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                if (user.id() == 0) {
                    atDeparture.addAll(List.of((double) user.getBasketSize(), user.getRevenue()));
                }
            }
        });
        watch.model().simulate(0, 1);
        Gauges gauges = Gauges.ofUser(watch.story(), watch.trip().orElseThrow());
        assertThat(gauges.getValue(0)).isEqualTo(atDeparture.get(0));
        assertThat((double) gauges.getValue(1)).isPositive().isCloseTo(atDeparture.get(1), within(1e-9));
    }

    @Test
    void everyGaugeStandsBesideItsFact() {
        Story story = Scenes.after(1, Parameters.read(Scenes.shipped("stock-out.yaml")))
                .story();
        SapModelWithUI simulation = new SapModelWithUI(Scenes.programme(Scenes.WALK));
        int phone = story.model().product("Birch phone");
        Trip trip = story.trip(0).orElseThrow();
        Map.of(
                        Gauges.ofNode(story, phone),
                        Facts.ofNode(story, phone, 0),
                        Gauges.ofUser(story, trip),
                        Facts.ofUser(story, trip))
                .forEach((gauges, facts) -> assertThat(facts.keySet())
                        .filteredOn(fact -> gauges.glass(fact, simulation).isPresent())
                        .hasSize(gauges.numProperties()));
    }

    @Test
    void aNameThatLooksLikeHtmlStaysText() {
        String name = "<html><b>bold";
        SignedNetwork network =
                SignedNetwork.builder(List.of("id"), List.of(name)).build();
        Story story = Story.of(Scenario.of(Parameters.defaults()).model(network, 0));
        assertThat(BasicHTML.isHTMLString(Facts.nodeTitle(story, 0))).isFalse();
        JPanel rows =
                (JPanel) FactInspector.ofNode(new SapModelWithUI(Scenes.programme(Scenes.WALK)), new Watch(story), 0)
                        .getComponent(0);
        assertThat(rows.getComponent(1))
                .isInstanceOfSatisfying(
                        JTextArea.class, value -> assertThat(value.getText()).isEqualTo(name));
    }
}
