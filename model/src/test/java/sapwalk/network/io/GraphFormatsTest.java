package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.read;
import static sapwalk.network.io.Samples.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest {
    static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- not the <graphml> element yet -->
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="node" attr.name="label" attr.type="string"/>
              <key id="d1" for="edge" attr.name="sign" attr.type="int"><default>1</default></key>
              <key id="d2" for="edge" attr.name="weight" attr.type="long"/>
              <key id="d3" for="edge" attr.name="weight" attr.type="double"/>
              <graph edgedefault="directed">
                <edge source="a" target="b"><data key="d2">3</data></edge>
                <node id="a"><data key="d0">Tea &amp; <![CDATA[<milk>]]></data></node>
                <node id="b"/><node id="c"/><node id="d"/>
                <edge source="c" target="a"><data key="d1"> -1 </data><data key="d3">0.5</data></edge>
              </graph>
            </graphml>
            """;

    static final String GEXF = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3" version="1.3">
              <graph defaultedgetype="undirected">
                <attributes class="node"><attribute id="0" title="size" type="integer"/></attributes>
                <attributes class="edge">
                  <attribute id="0" title="Relation" type="string"><default>complement</default></attribute>
                </attributes>
                <nodes>
                  <node id="a" label="Tea &amp; &lt;milk>"><viz:size value="2"/></node>
                  <node id="b"><attvalues><attvalue for="0" value="-4"/></attvalues></node>
                  <node id="c"/><node id="d"/>
                </nodes>
                <edges>
                  <edge id="0" source="a" target="b" weight="3"/>
                  <edge id="1" source="c" target="a" weight="0.5">
                    <attvalues><attvalue for="0" value="substitute"/></attvalues>
                  </edge>
                </edges>
              </graph>
            </gexf>
            """;

    static final String GML = """
            Creator "someone"
            graph
            [
              # a remark
              node [ id 9000000000 label "a" graphics [ x 1.5 label "no" ] ]
              node [ id 1 label "b" comment "two
                lines, C:\\" ]
              node [ id "x" label "&#99;" ]
              node [ id 3 label "d" ]
              edge [ source 9000000000 target 1 value +3 ]
              edge [ source "x" target 9000000000 value -5.E-01 ]
            ]
            """;

    @ParameterizedTest
    @ValueSource(strings = {GRAPHML, GEXF, GML})
    void readsNodesSignsWeightsAndDefaults(String file) {
        LoadedNetwork loaded = read(file);
        assertThat(links(loaded)).isEqualTo("a+b*3 a-c*0.5 d");
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {GRAPHML, GEXF})
    void keepsLabels(String file) {
        assertThat(read(file).network().label(0)).isEqualTo("Tea & <milk>");
    }

    @ParameterizedTest
    @ValueSource(strings = {GRAPHML, GEXF, GML})
    void refusesAFileCutShort(String file) {
        refusal(file.substring(0, file.lastIndexOf("edge "))).hasMessageFindingMatch("line \\d+: .*(cut short|whole)");
    }

    @Test
    void takesIgraphsNamesAsIds() {
        assertThat(links("""
                <graphml><key id="v_name" for="node" attr.name="name"/><key id="e" for="edge" attr.name="weight"/>
                <graph><node id="n0"><data key="v_name">tea</data></node>
                <node id="n1"><data key="v_name">coffee</data></node>
                <edge source="n0" target="n1"><data key="e">-1</data></edge></graph></graphml>
                """)).isEqualTo("coffee-tea");
    }

    @Test
    void takesAMissingGexfWeightAsOne() {
        LoadedNetwork loaded = read("""
                <gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
                <edges><edge source="a" target="b"/><edge source="a" target="c" weight="-1.0"/></edges></graph></gexf>
                """);
        assertThat(links(loaded)).isEqualTo("a+b a-c");
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void takesTheAttributeThatTheOptionsName() {
        String file = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 4 mood \"cold\" ] ]";
        assertThat(links(file, "signColumn=mood", "signs={cold: negative}")).isEqualTo("1-2*4");
    }

    @Test
    void namesTheLineOfAFaultyLink() {
        refusal(GRAPHML.replace("> -1 <", ">odd<")).hasMessageContaining("line 12: 'odd' is not a sign");
        refusal(GEXF.replace("weight=\"3\"", "weight=\"heavy\"")).hasMessageContaining("line 14: the weight 'heavy'");
        refusal(GML.replace("source \"x\"", "")).hasMessageContaining("has no source");
        refusal(GRAPHML.replace("<node id=\"d\"/>", "<hyperedge/>")).hasMessageContaining("line 11: a hyperedge");
        refusal(GRAPHML.replace("id=\"d\"", "id=\"b\"")).hasMessageContaining("declared twice");
        refusal(GML + GML.replaceAll("(?s)#.*]\\s*]", "]")).hasMessageContaining("a second graph");
    }

    @Test
    void neverReadsADtdOrAnEntity(@TempDir Path folder) throws IOException {
        String outside = Files.writeString(folder.resolve("outside"), "<!ENTITY x 'text'>")
                .toUri()
                .toString();
        String withDtd = GRAPHML.replace("<graphml x", "<!DOCTYPE graphml SYSTEM '" + outside + "'><graphml x");
        assertThat(links(withDtd)).isEqualTo(links(GRAPHML));
        refusal(withDtd.replace("&amp;", "&x;")).hasMessageContaining("not declared");
        refusal(GRAPHML.replace("<graphml x", "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + outside + "'>]><graphml x"))
                .hasMessageContaining("entities");
    }

    @Test
    void limitsNesting() {
        refusal("<graphml>" + "<a>".repeat(100_000)).hasMessageContaining("nested too deeply");
        refusal("graph [" + " a [".repeat(100_000)).hasMessageContaining("nested too deeply");
        refusal("{\"asin\": \"A\", \"a\": " + "[".repeat(100_000)).hasMessageContaining("nested deeper than 64");
        refusal("{'asin': 'A', 'a': " + "[".repeat(100_000)).hasMessageContaining("nested deeper than 64");
    }
}
