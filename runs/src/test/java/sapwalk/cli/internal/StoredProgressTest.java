package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.runs.Folders;

/** Folders with saved progress of format 3, as version 0.2 left them when it was killed. */
class StoredProgressTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "format-3, '', '', Resuming with 50% done",
        "format-3-extending, --networks 3 --runs 2000, --extend, Resuming with 50% done",
        "format-3-pilot, --precision 0.5%, '', takes 20195 runs"
    })
    void itResumesToTheTablesOfAnUnbrokenBatch(String stored, String size, String flag, String said) throws Exception {
        Path out = Folders.copy(Path.of(getClass().getResource(stored).toURI()), folder.resolve("out"));
        Files.copy(out.resolve("params.yaml"), folder.resolve("in.yaml"));
        Shell shell = new Shell(folder);
        String run = "run HERE/in.yaml --no-report " + size;

        assertThat(shell.succeed(run + " --out HERE/out " + flag)).contains(said);
        shell.succeed(run + " --out HERE/unbroken");

        assertThat(Folders.tables(out)).isNotEmpty().isEqualTo(Folders.tables(folder.resolve("unbroken")));
    }
}
