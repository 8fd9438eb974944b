package sapwalk.gui.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.Scenes;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;
import sapwalk.model.Scenario;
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
    void aNameThatLooksLikeHtmlStaysText() {
        String name = "<html><b>bold";
        SignedNetwork network =
                SignedNetwork.builder(List.of("id"), List.of(name)).build();
        Story story = Story.of(Scenario.of(Parameters.defaults()).model(network, 0));
        assertThat(BasicHTML.isHTMLString(Facts.nodeTitle(story, 0))).isFalse();
        JPanel rows = (JPanel) FactInspector.ofNode(new Watch(story), 0).getComponent(0);
        assertThat(rows.getComponent(1))
                .isInstanceOfSatisfying(
                        JTextArea.class, value -> assertThat(value.getText()).isEqualTo(name));
    }
}
