package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.runs.Folders;

/** No command replaces or deletes a file that it did not write, or that a user has changed. */
class UsersFilesTest {
    private static final String RUN = "run --set network.nodes=60 --networks 1 --out HERE --runs ";
    private static final String COMPARE =
            "compare ROOT/params/stock-out.yaml --delist Speaker --no-report --out HERE --runs ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    private Path mine(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), "mine");
    }

    @Test
    void anExtensionThatNeedsTheNameOfAUsersFileIsRefusedAndKeepsItsWork() throws IOException {
        shell.succeed(RUN + "5 --no-report");
        Path sales = mine("sales.csv");
        Map<String, String> before = Folders.tables(folder);
        String extend = RUN + "5 --no-report --set sweep.market.users=[1,5] --extend";

        assertThat(shell.refuse(extend)).contains("sales.csv exists");
        assertThat(Folders.tables(folder)).isEqualTo(before);

        Files.move(sales, folder.resolve("my-sales.csv"));
        assertThat(shell.succeed(extend)).contains("Resuming with 100%");
        assertThat(sales).content().startsWith("market.users,node");
    }

    @Test
    void anEditedSecondScenarioOutlastsARepeatAndAnExtension() throws IOException {
        shell.succeed(COMPARE + "2");
        Path second = mine("params-after.yaml");
        shell.succeed(COMPARE + "2");
        assertThat(second).hasContent("mine");

        assertThat(shell.succeed(COMPARE + "3 --extend")).contains("params-after.yaml had changed");
        assertThat(folder.resolve("changed-params-after.yaml")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "figures/lengths.png", "figures/own.png", "progress/notes.txt", "sales.csv"})
    void aFileThatIsAddedStaysThroughARepeatAndAnExtension(String name) throws IOException {
        shell.succeed(RUN + "5 --no-report");
        Path added = mine(name);
        shell.succeed(RUN + "5");
        shell.succeed(RUN + "6 --extend --no-report");
        assertThat(added).hasContent("mine");
    }

    @Test
    void anEditedReportIsNotWrittenOver() throws IOException {
        shell.succeed(RUN + "5");
        Path report = mine("report.html");
        assertThat(shell.succeed(RUN + "5")).contains("No new report");
        assertThat(report).hasContent("mine");

        shell.succeed(RUN + "6 --extend");
        assertThat(folder.resolve("changed-report.html")).hasContent("mine");
        assertThat(report).content().contains("6 runs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                                                                  | summary.csv
            compare --with walk.pruningProbability=0                             | params-after.yaml
            sensitivity --vary walk.pruningProbability=0..1 --samples 8          | sensitivity.csv
            advise ROOT/params/seven.yaml --action add-positive --budget 1       | advice-network.csv
            fit ROOT/params/simulated-receipts.csv                               | products.csv
            reproduce --quick                                                    | claims.csv
            """)
    void everyCommandRefusesAFolderWithAFileOfItsNames(String command, String name) throws IOException {
        Path file = mine(name);
        assertThat(shell.refuse(command + " --no-report --json --remake --out HERE"))
                .contains(name + " exists");
        assertThat(file).hasContent("mine");
    }
}
