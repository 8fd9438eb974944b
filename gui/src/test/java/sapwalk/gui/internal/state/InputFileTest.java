package sapwalk.gui.internal.state;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.state.InputFile.Kind;

class InputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SCENARIO | # A remark;runs: 10;walk:;  start: degree
            SCENARIO | ---;rusn: 10
            SCENARIO | {"network": {"nodes": 30}}
            SCENARIO | // A remark;{;"runs": 10;}
            NETWORK  | {"directed": false, "nodes": [{"id": 1}], "links": []}
            NETWORK  | {'asin': '0001', 'related': {}}
            NETWORK  | Network: my links;source,target,sign;a,b,1
            NETWORK  | SRC:Steel;TGT:BDD;VOT:1
            NETWORK  | # Nodes: 2;1 2 -1
            NETWORK  | ``
            """)
    void theContentDecidesInAnyEncoding(Kind kind, String lines) throws IOException {
        String text = lines.replace(";", "\r\n");
        assertThat(InputFile.of(Files.writeString(folder.resolve("plain"), text))
                        .kind())
                .isEqualTo(kind);
        assertThat(InputFile.of(Files.writeString(folder.resolve("wide"), text, UTF_16))
                        .kind())
                .isEqualTo(kind);
    }

    @Test
    void everyShippedScenarioIsKnownWithoutItsName() throws IOException {
        try (Stream<Path> files = Files.walk(TestScenarios.shipped(""))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".yaml")).toList()) {
                Path copy = Files.write(folder.resolve("copy"), Files.readAllBytes(file));
                assertThat(InputFile.of(copy).kind()).as(file.toString()).isEqualTo(Kind.SCENARIO);
            }
        }
    }

    @Test
    void aPackedNetworkIsNoCheckpoint() throws IOException {
        Path packed = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(TestScenarios.shipped("seven.csv"), out);
        }
        assertThat(InputFile.of(packed).kind()).isEqualTo(Kind.NETWORK);
    }

    @Test
    void theFolderOfAFitStandsForItsScenario() throws IOException {
        Path scenario = Files.writeString(folder.resolve("scenario.yaml"), "runs: 1");
        assertThat(InputFile.of(folder))
                .isEqualTo(new InputFile(
                        Kind.SCENARIO, scenario, folder.getFileName().toString()));
    }
}
