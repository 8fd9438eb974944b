package sapwalk.params;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;

class ParameterFileTest {
    private static final String CLEAN = "runs: 5\nwalk:\n  pruningProbability: 0.5\n  start: [café]\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void readsAnyEncoding(String encoding, boolean marked) throws IOException {
        assertThat(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(Parameters.parse(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RUNS: 5\r\nWalk:\r\n  PruningProbability: 0,5\r\n  START: [café]",
                "runs : 5\rwalk:\t\r  pruningProbability:\t0.5\t# half\r\t\r  start: [café]\r",
                "runs:\u00A05\nwalk:\n\u00A0\u00A0pruningProbability: 0.5\n\u00A0 start: [café]",
                "\uFEFF{\n\t\"runs\": 5,\n\t\"Walk\": {\"pruningProbability\": 0.5, \"start\": [\"café\"]}\n}"
            })
    void readsAnyCaseAndSpacing(String text) {
        assertThat(Parameters.parse(text)).isEqualTo(Parameters.parse(CLEAN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            My scenario¶runs: 5     ¦ line 1: this is not a line like 'runs: 100'. If it is a title
            seed: 2¶runs = 5¶       ¦ line 2: a key needs a colon and a space after it. Write 'runs: 5'
            runs:5                  ¦ line 1: a key needs a colon
            walk:¶→start: degree    ¦ line 2: YAML does not allow a tab
            runs: 5¶Runs: 6         ¦ line 2: runs is set twice
            a,b,1¶b,c,-1            ¦ goes after --network
            network: {signs: {2: x}} ¦ network.signs must be a map
            """)
    void namesTheCause(String text, String message) {
        assertThatThrownBy(() -> Parameters.parse(text.replace('¶', '\n').replace('→', '\t')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesPastTheLimits() {
        assertThatThrownBy(() -> read("# remark\n".repeat(400_000).getBytes(UTF_8)))
                .hasMessageContaining("up to 3000000");
        assertThatThrownBy(() -> Parameters.parse("runs: " + "[".repeat(500))).hasMessageContaining("deeper than 32");
        assertThatThrownBy(() -> read(new byte[10])).hasMessageContaining("not text");
    }

    @Test
    void writesTheReadersOptionsSoThatTheyReadBack() {
        Parameters parameters = Parameters.parse("""
                network: {file: a.csv, negativeFile: b.csv, encoding: cp1251, header: no, signColumn: 3,
                          signs: {-1: +, "": none, Null: -20, "a: b": 0.5}}
                """);
        Parameters again = Parameters.parse(parameters.toYaml());
        assertThat(again.get(FileKeys.SIGNS)).isEqualTo(Map.of("-1", 1.0, "", 0.0, "null", -20.0, "a: b", 0.5));
        assertThat(again).isEqualTo(parameters);
        assertThat(again.inputFiles()).hasSize(2);
    }

    @Property(tries = 500, seed = "1")
    void aDamagedFileGivesParametersOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(random.nextBoolean() ? CLEAN : "{\"runs\": 5, \"walk\": {\"start\": [\"a\"]}}");
        String marks = "\n\t :,-?[]{}\"'\\#&*!|>%@\u0001\u0085\uD800";
        for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        }
        try {
            assertThat(Parameters.parse(text.toString()).runs()).isPositive();
        } catch (BadInputException clear) {
            assertThat(clear.getMessage()).startsWith("parameters").doesNotContain("Exception", "Source:");
        }
    }

    private Parameters read(byte[] bytes) throws IOException {
        return Parameters.read(Files.write(folder.resolve("scenario.yaml"), bytes));
    }
}
