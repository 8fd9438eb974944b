package sapwalk.gui.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.SapModelWithUI;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.gui.internal.swing.Widgets;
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
        for (Parameters parameters : List.of(Parameters.defaults(), TestScenarios.sevenFromA())) {
            JsonNode inEffect = new YAMLMapper().readTree(parameters.toYaml());
            for (Key<?> key : Parameters.keys()) {
                boolean written =
                        !inEffect.at("/" + key.name().replace('.', '/')).isMissingNode();
                assertThat(ModelInspector.applies(key, parameters))
                        .as(key.name())
                        .isEqualTo(written
                                || key.equals(FileKeys.FILE)
                                || !key.name().startsWith("network."));
            }
        }
    }

    @Test
    void aProbabilityHasASliderAndAFileAButton() {
        List<String> submitted = new ArrayList<>();
        ValueEditor r = ValueEditor.of(WalkKeys.PRUNING_PROBABILITY, submitted::add);
        r.show().accept("0.333");
        JSlider slider = (JSlider) r.widget().getComponent(1);
        slider.setValue(7);
        assertThat(submitted).containsExactly("0.07");
        assertThat(ValueEditor.of(FileKeys.FILE, submitted::add).widget().getComponent(0))
                .isInstanceOf(JButton.class);
    }

    @Test
    void aSliderSpansAnyRangeInRoundSteps() {
        List<String> submitted = new ArrayList<>();
        ValueEditor lift = ValueEditor.of(Key.number("advert.lift", 0, -0.5, 1.5, "Any."), submitted::add);
        lift.show().accept("0");
        JSlider slider = (JSlider) lift.widget().getComponent(1);
        assertThat(slider.getValue()).isEqualTo(25);
        slider.setValue(7);
        assertThat(submitted).containsExactly("-0.36");
    }

    @Test
    void aUsersNumbersAreTheModelsAndStayOnceTheUserHasLeft() {
        ViewState viewState = TestScenarios.after(0, Parameters.read(TestScenarios.shipped("catalogue.yaml")));
        List<Double> atDeparture = new ArrayList<>();
        viewState.model().addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                if (user.id() == 0) {
                    atDeparture.addAll(List.of((double) user.getBasketSize(), user.getRevenue()));
                }
            }
        });
        viewState.model().simulate(0, 1);
        UserWalk walk = viewState.walk().orElseThrow();
        assertThat((double) walk.purchases()).isEqualTo(atDeparture.get(0));
        assertThat(walk.spent()).isPositive().isCloseTo(atDeparture.get(1), within(1e-9));
    }

    @Test
    void eachNumberOfAProductCanBeCharted() {
        ViewState viewState = TestScenarios.after(1, Parameters.read(TestScenarios.shipped("stock-out.yaml")));
        SapModelWithUI simulation = new SapModelWithUI(TestScenarios.nextRun(TestScenarios.WALK));
        NodeInspector phone =
                new NodeInspector(simulation, viewState, viewState.model().product("Birch phone"));
        assertThat(Widgets.all(phone, JToggleButton.class)
                        .map(glass -> ((JLabel) glass.getParent().getComponent(0)).getText()))
                .containsExactlyInAnyOrder("Revenue", "Sales", "Stock", "Missed");
    }

    @Test
    void aNameThatLooksLikeHtmlStaysText() {
        String name = "<html><b>bold";
        SignedNetwork network =
                SignedNetwork.builder(List.of("id"), List.of(name)).build();
        RunHistory history = RunHistory.of(Scenario.of(Parameters.defaults()).model(network, 0));
        assertThat(BasicHTML.isHTMLString(NodeInspector.title(history.model(), 0)))
                .isFalse();
        JPanel rows = (JPanel) new NodeInspector(
                        new SapModelWithUI(TestScenarios.nextRun(TestScenarios.WALK)), new ViewState(history), 0)
                .getComponent(0);
        assertThat(rows.getComponent(1))
                .isInstanceOfSatisfying(
                        JTextArea.class, value -> assertThat(value.getText()).isEqualTo(name));
    }
}
