package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.params.Parameters;

class RowsToLinksTest {
    private static final String ROWS = """
            a b -5
            b a 2
            a b 4
            a c 1
            c a -7
            b c -1
            c b -2
            d d 1
            a e 0
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            sum,      a+b*3 b-c*1.5 d e
            positive, a+b*3 a+c b-c*1.5 d e
            negative, a-b*5 a-c*7 b-c*1.5 d e
            drop,     b-c*1.5 a d e
            first,    a+c a-b*5 b-c*1.5 d e
            last,     a+b*3 a-c*7 b-c*1.5 d e
            """)
    void settlesConflictsByTheRule(String rule, String expected) {
        assertThat(links(ROWS, "conflicts=" + rule)).isEqualTo(expected);
    }

    @Test
    void saysWhatEachRuleTouched() {
        assertThat(read(ROWS).notes())
                .endsWith(
                        "Read 9 rows.",
                        "Dropped 1 self-loop.",
                        "Dropped 1 row with the sign 0.",
                        "Merged 1 row into an earlier one of the same pair and sign.",
                        "Chose a sign for 1 pair given both, in 3 rows (network.conflicts: sum).",
                        "Made no link of 1 pair whose signs tie, in 2 rows (network.conflicts: sum).");
    }

    @Test
    void takesOneFileForEachLayer() throws IOException {
        assertThat(links(layers("a,b\nb,c\n", "source,target,weight\na,c,2\nc,d,1\n")))
                .isEqualTo("a+b a-c*2 b+c c-d");
        assertThat(links(layers("a b 1\n", "a c -3\n"))).isEqualTo("a+b a-c*3");
        assertThat(links(layers("0 1 1\n1 0 0\n1 0 0\n", "0 0 0\n0 0 1\n0 1 0\n")))
                .isEqualTo("1+2 1+3 2-3");
        assertThat(links(layers("a,b\n", "source,target\n"))).isEqualTo("a+b");
    }

    @Test
    void doubtsLayersThatDoNotFit() throws IOException {
        assertThat(layers("a,b\n", "1,2\n").warnings()).anyMatch(warning -> warning.contains("the same ids"));
        assertThatThrownBy(() -> layers("a,b,1\na,c,-1\n", "b,c\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("plus.csv", "only the positive layer");
        assertThatThrownBy(() -> layers("a,b\n", "b,c,1\na,c,-1\n"))
                .hasMessageContainingAll("minus.csv", "only the negative layer");
        assertThatThrownBy(() -> NetworkFiles.read(Parameters.defaults().with("network.negativeFile", "minus.csv")))
                .hasMessageContaining("network.file is not set");
    }

    @Test
    void aHeaderAloneIsANetworkIfTheProductsAreListed() throws IOException {
        Parameters shop = Parameters.defaults()
                .with("network.file", Files.writeString(folder.resolve("links.csv"), "source,target,weight\n"))
                .with("products.file", Files.writeString(folder.resolve("products.csv"), "id\ntea\nmug\n"));
        assertThat(links(NetworkFiles.read(shop))).isEqualTo("tea");
        assertThat(NetworkFiles.read(shop).warnings()).isEmpty();
    }

    private LoadedNetwork layers(String positive, String negative) throws IOException {
        return read(
                Files.writeString(folder.resolve("plus.csv"), positive),
                "negativeFile=" + Files.writeString(folder.resolve("minus.csv"), negative));
    }
}
