package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.results.Results;
import sapwalk.runs.Folders;

/** Finished folders that take more work. */
class ExtendTest {
    private static final String SMALL = "run --no-report --set network.nodes=60 ";
    private static final String SHOP = "run ROOT/params/stock-out.yaml --no-report --set market.users=40 ";
    private static final String WHAT_IF =
            "compare ROOT/params/stock-out.yaml --no-report --set market.users=40 --delist Speaker ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    static Stream<Arguments> growths() {
        return Stream.of(
                Arguments.of(SMALL, "--networks 4 --runs 30", "--networks 9 --runs 30", "120 of the 270"),
                Arguments.of(SMALL, "--networks 4 --runs 30", "--networks 6 --runs 45", "120 of the 270"),
                Arguments.of(SMALL, "--networks 1 --runs 30", "--networks 3 --runs 40", "30 of the 120"),
                Arguments.of(SMALL, "--networks 1 --runs 700", "--networks 1 --runs 1200", "700 of the 1,200"),
                Arguments.of(SMALL, "--networks 1 --runs 1100", "--networks 1 --runs 2500", "1,100 of the 2,500"),
                Arguments.of(
                        SMALL + "--networks 3",
                        "--set sweep.runs=[5,20]",
                        "--set sweep.runs=[10,20,30]",
                        "135 of the 180"),
                Arguments.of(SHOP + "--runs 9", "", "--set sweep.walk.browsing=[0,0.2,1]", "9 of the 27"),
                Arguments.of(
                        SHOP,
                        "--runs 9 --set sweep.edits.1.stock=[2,5] --set sweep.market.popularity=[0,1]",
                        "--runs 12 --set sweep.market.popularity=[1,2,0] --set sweep.edits.1.stock=[5,3,2]",
                        "36 of the 108"),
                Arguments.of(SMALL + "--networks 2 --runs 9", "", "--set sweep.market.users=[1,3]", "0 of the 36"),
                Arguments.of(SHOP + "--set observe.purchases=true", "--runs 3", "--runs 5", "0 of the 5"),
                Arguments.of(
                        SHOP + "--extension ROOT/docs/examples/Reorder.java --runs 5",
                        "--set sweep.reorder.level=[1,20]",
                        "--set sweep.reorder.level=[1,9,20]",
                        "10 of the 15"),
                Arguments.of(WHAT_IF, "--runs 9", "--runs 20", "27 of the 60"));
    }

    @ParameterizedTest
    @MethodSource("growths")
    void anExtendedFolderEndsWithTheTablesOfAFreshOne(String command, String before, String after, String reused)
            throws IOException {
        shell.succeed(command + " " + before + " --out HERE/grown");
        shell.succeed(command + " " + after + " --out HERE/fresh");

        assertThat(shell.refuse(command + " " + after + " --out HERE/grown")).contains("Add --extend");
        assertThat(shell.succeed(command + " " + after + " --out HERE/grown --extend"))
                .contains("Reusing " + reused + " runs");
        assertThat(Folders.tables(folder.resolve("grown"))).isEqualTo(Folders.tables(folder.resolve("fresh")));
        assertThat(folder.resolve("grown/params.yaml")).hasSameTextualContentAs(folder.resolve("fresh/params.yaml"));
        assertThat(folder.resolve("grown/progress")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --runs 4 --set sweep.walk.browsing=[0,1,2]   | neither may shrink
            --runs 9 --set sweep.walk.browsing=[0,2]     | a point at walk.browsing=1 that the new sweep lacks
            --runs 9 --set sweep.walk.browsing=[0,1] --seed 2 | seed was at its default and is now 2
            --precision 5% --set sweep.walk.browsing=[0,1] | give --runs or --networks
            """)
    void noWorkIsGivenUp(String options, String message) throws IOException {
        shell.succeed(SHOP + "--runs 5 --set sweep.walk.browsing=[0,1] --out HERE");
        Map<String, String> tables = Folders.tables(folder);

        assertThat(shell.refuse(SHOP + options + " --out HERE --extend")).contains(message);
        assertThat(Folders.tables(folder)).isEqualTo(tables);
    }

    @Test
    void aFolderWhoseParametersWereEditedIsTheOneMeant() throws IOException {
        shell.succeed(SMALL + "--networks 2 --runs 5 --out HERE");
        Path file = folder.resolve("params.yaml");
        Files.writeString(file, Files.readString(file).replace("runs: 5", "runs: 8"));

        assertThat(shell.succeed("run HERE/params.yaml --no-report --extend")).contains("Reusing 10 of the 16");
        assertThat(Results.read(folder).summary().number("walks")).isEqualTo(16);
    }

    @Test
    void aFolderWithoutSumsSaysSoAndComputesThemAgain() throws IOException {
        shell.succeed(SMALL + "--networks 1 --runs 5 --out HERE/old");
        shell.succeed(SMALL + "--networks 2 --runs 5 --out HERE/fresh");
        Folders.makeReleased(folder.resolve("old"));

        assertThat(shell.succeed(SMALL + "--networks 2 --runs 5 --out HERE/old --extend"))
                .contains("has no sums.bin", "simulated again", "is kept as");
        Map<String, String> tables = Folders.tables(folder.resolve("old"));
        // Without checksums, nothing shows that the old tables hold no work of the user's.
        assertThat(tables).containsKeys("changed-summary.csv", "changed-visits.csv");
        tables.keySet().removeIf(name -> name.startsWith("changed-"));
        assertThat(tables).isEqualTo(Folders.tables(folder.resolve("fresh")));
    }

    @Test
    void storedSumsStillExtend() throws Exception {
        Path stored = Folders.copy(Path.of(getClass().getResource("sums-1").toURI()), folder.resolve("stored"));
        Files.copy(stored.resolve("params.yaml"), folder.resolve("scenario.yaml"));
        String larger = "run HERE/scenario.yaml --no-report --runs 9 --networks 3 --out HERE/";
        shell.succeed(larger + "fresh");

        assertThat(shell.succeed(larger + "stored --extend")).contains("Reusing 10 of the 27");
        assertThat(Folders.tables(stored)).isEqualTo(Folders.tables(folder.resolve("fresh")));
    }
}
