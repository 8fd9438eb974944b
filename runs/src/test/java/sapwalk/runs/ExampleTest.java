package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import sapwalk.params.Parameters;

/** Holds the manual to the product. */
class ExampleTest {
    private static final Path DOCS = Path.of(System.getProperty("sapwalk.root"), "docs");

    @Test
    void theManualListsEveryKey() throws IOException {
        assertThat(Files.readString(DOCS.resolve("parameters.md")))
                .contains(Parameters.keys().stream().map(key -> "`" + key + "`").toList());
    }
}
