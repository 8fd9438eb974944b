package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.Degrees;
import sapwalk.network.internal.Triangles;

/** Public files as their publishers have them. They are not part of the project. */
class RealFilesTest {
    private static final Path DATA = Path.of(System.getProperty("sapwalk.root", ".."), "..", "shared", "data");

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA), "the real networks are not at " + DATA);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            wiki-table1.tsv,                     6186,   78402,  19472
            wikiElec.ElecBs3.txt.gz,             7194,   78460,  21529
            soc-sign-epinions.txt.gz,            131828, 589888, 118619
            soc-sign-Slashdot081106.mtx.zip,     77357,  352890, 113776
            soc-sign-bitcoinalpha.csv.gz,        3783,   12724,  1152
            meta_Magazine_Subscriptions.json.gz, 2320,   2591,   4318
            meta_Amazon_Instant_Video.json.gz,   30648,  0,      8
            out.ucidata-gama,                    16,     29,     29
            tribes.net,                          16,     29,     29
            highland_tribes_edges.csv,           16,     29,     29
            out.convote,                         219,    414,    107
            out.moreno_sampson_sampson,          18,     61,     51
            sampson-leidenalg.graphml,           18,     61,     51
            sampson.csv,                         18,     40,     37
            Stranke94.net,                       10,     18,     27
            """)
    void givesTheKnownCounts(String name, int nodes, int positive, int negative) {
        LoadedNetwork loaded = NetworkFiles.read(DATA.resolve(name));
        assertThat(counts(loaded)).containsExactly(nodes, positive, negative);
        assertThat(loaded.warnings()).hasSize(positive == 0 ? 1 : 0);
    }

    @Test
    void readsOneMatrixForEachLayer() {
        assertThat(counts(Samples.read(DATA.resolve("GAMAPOS.csv"), "negativeFile=" + DATA.resolve("GAMANEG.csv"))))
                .containsExactly(16, 29, 29);
    }

    @Test
    void asksWhatTwoMeans() {
        Path file = DATA.resolve("soc-tribes.edges");
        assertThat(NetworkFiles.read(file).warnings())
                .singleElement()
                .asString()
                .contains("1 and 2", "network.signs");
        assertThat(counts(Samples.read(file, "signs={1: positive, 2: negative}")))
                .containsExactly(16, 29, 29);
    }

    @Test
    void asksForTheSignsOfNamedRelations() {
        assertThatThrownBy(() -> NetworkFiles.read(DATA.resolve("SampsonL.net")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("10 relations", "SAMPDLK", "network.signs");
    }

    @Test
    void givesTheWikiRowOfThePapersTableOne() {
        SignedNetwork wiki = NetworkFiles.read(DATA.resolve("wiki-table1.tsv")).network();
        assertThat(Degrees.of(wiki.positive(), wiki.nodes()).mean()).isCloseTo(25.35, within(0.005));
        assertThat(Degrees.of(wiki.negative(), wiki.nodes()).mean()).isCloseTo(6.30, within(0.005));
        assertThat(Degrees.correlation(wiki).orElseThrow()).isCloseTo(0.62, within(0.005));
        assertThat(Triangles.of(wiki).byNegativeLinks()).containsExactly(400303L, 126466L, 50805L, 7086L);
    }

    private static List<Integer> counts(LoadedNetwork loaded) {
        SignedNetwork network = loaded.network();
        return List.of(
                network.nodes(), network.positive().links(), network.negative().links());
    }
}
