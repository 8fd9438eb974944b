package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.results.Results;
import sapwalk.runs.Folders;

class WhatIfCommandsTest {
    private static final String SHOP = Folders.PARAMS.resolve("stock-out.yaml").toString();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void compareLeadsWithTheAnswerAndItsReportHasTheWholeCommand() throws IOException {
        int status = execute(
                "compare", "--runs", "20", "--delist", "Aster phone", "--edit", "{product: <b>, like: Speaker}");

        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString())
                .startsWith("With <b> as a new rival of Speaker and without Aster phone, revenue")
                .contains("Cedar phone", "phones", "At 0.2");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("sapwalk compare", "--delist 'Aster phone'", "&lt;b&gt;")
                .doesNotContain("<b>");
        assertThat(Parameters.read(folder.resolve("params-after.yaml")).text(ProductKeys.EDITS))
                .contains("Birch phone", "like: Speaker", "{product: \"Aster phone\", stock: 0}");
    }

    @Test
    void theSecondScenarioMayBeAFileAndSetAppliesToBoth() throws IOException {
        Path other = Files.writeString(
                Files.createDirectory(folder.resolve("in")).resolve("other.yaml"),
                "network.file: " + Folders.PARAMS.resolve("seven.csv"));

        assertThat(execute("compare", other.toString(), "--runs", "5", "--set", "walk.maxPurchases=1", "--no-report"))
                .isZero();

        Results results = Results.read(folder);
        assertThat(results.rows("changes")).hasSize(32 + 7);
        assertThat(results.rows("changes-summary").get(1).number("after")).isEqualTo(1);
    }

    @Test
    void sensitivityRanksTheKeys() {
        int status = execute(
                "sensitivity",
                "--runs",
                "3",
                "--samples",
                "16",
                "--vary",
                "walk.browsing=0.2..0.3",
                "--vary",
                "edits.1.stock=0..150");

        assertThat(status).as(err.toString()).isZero();
        assertThat(out.toString()).startsWith("Revenue per user\nedits.1.stock").contains("Simulation noise is");
        assertThat(folder.resolve("report.html")).content().contains("--vary edits.1.stock=0..150");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare     | --delist    | Speakr                            | Did you mean 'Speaker'
            compare     | --with      | sweep.seed=[1, 2]                 | sweep
            compare     | --with      | edits.9.stock=1                   | from 1 to 3
            compare     | --precision | tight                             | such as 1%
            run         | --precision | 0                                 | above 0
            run         | --set       | market.segments.x.walk.browsing=1 | no segment 'x'
            sensitivity | --vary      | walk.browsing=1                   | KEY=LOW..HIGH
            sensitivity | --vary      | walk.browsing=1..0                | lower number
            sensitivity | --vary      | walk.substitution=0..2            | from 0 to 1
            sensitivity | --vary      | seed=1..9                         | no quantity
            sensitivity | --vary      | network.nodes=10..90              | no effect
            sensitivity | --vary      | walk.browsng=0..1                 | walk.browsing
            """)
    void badInputIsNamedAndWritesNothing(String command, String flag, String value, String message) {
        assertThat(execute(command, flag, value)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    private int execute(String command, String... options) {
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(Stream.of(command, SHOP), Stream.of(options), Stream.of("--out", folder.toString()))
                        .flatMap(words -> words)
                        .toArray(String[]::new));
    }
}
