package sapwalk.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sapwalk.params.Parameters;

/** Holds the manual to the product. */
class ExampleTest {
    private static final Path DOCS = Path.of(System.getProperty("sapwalk.root"), "docs");
    private static final Path EXAMPLE = DOCS.resolve("examples/Promotion.java");

    @Test
    void theManualShowsTheWholeExample() throws IOException {
        assertThat(Files.readString(DOCS.resolve("extending.md"))).contains(Files.readString(EXAMPLE));
    }

    @Test
    void theExampleCompilesAndItsPromotionRaisesSales() throws Exception {
        String output = run(EXAMPLE);

        List<Integer> sales = Pattern.compile("promotion: (\\d+)")
                .matcher(output)
                .results()
                .map(found -> Integer.parseInt(found.group(1)))
                .toList();
        assertThat(sales).hasSize(2);
        assertThat(sales.get(1)).isGreaterThan(3 * sales.get(0));
    }

    @Test
    void theMeasureThatTheManualShowsAgreesWithTheLengths() throws Exception {
        Path example = DOCS.resolve("examples/BigBaskets.java");
        double share = Batch.of(Parameters.defaults()).run().rows("lengths").stream()
                .filter(row -> row.number("length") >= 49)
                .mapToDouble(row -> row.number("probability"))
                .sum();

        assertThat(Double.parseDouble(run(example))).isCloseTo(share, within(1e-12));
        assertThat(Files.readString(DOCS.resolve("architecture.md")))
                .contains(Files.readString(example).replaceAll("import .*\n+", ""));
    }

    private static String run(Path example) throws Exception {
        String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), example.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        assertThat(Files.readString(DOCS.resolve("parameters.md")))
                .contains(Parameters.keys().stream().map(key -> "`" + key + "`").toList());
    }
}
