package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.runs.Folders;

/** Points of a sweep that fail, and what becomes of their finished rows. */
class FailingPointsTest {
    /** Node 7 is outside the largest component of some networks with a mean degree of 2, but not of the first two. */
    private static final String SPARSE = "run --set network.nodes=40 --set network.largestComponent=true"
            + " --set walk.start=[7] --runs 10 --no-report --set sweep.network.positive.meanDegree=";

    /** The key fussy.how says how it fails: by an exception or an error in a run, in its measure, or by a full heap. */
    private static final String FUSSY = """
            import java.util.List;
            import sapwalk.extension.Extension;
            import sapwalk.measures.*;
            import sapwalk.model.SapModel;
            import sapwalk.params.Key;

            public final class Fussy implements Extension {
                static final int FIRST_BAD_RUN = 10;
                static final Key<Integer> HOW = Key.whole("fussy.how", 0, 0, 4, "How it fails.");
                public String name() { return "fussy"; }
                public List<Key<?>> keys() { return List.of(HOW); }
                static int deep(int n) { return deep(n + 1) + 1; }
                public void setUp(SapModel model) {
                    if (model.network().nodes() == 2) throw new AssertionError("too small");
                    int how = model.parameters().get(HOW);
                    model.changeMoveRule(usual -> user -> {
                        if (how == 1 && model.run() >= FIRST_BAD_RUN) throw new IllegalStateException("no");
                        if (how == 2 && model.run() >= FIRST_BAD_RUN) return deep(0);
                        if (how == 4) {
                            // With a full heap, Java throws one and the same error everywhere.
                            Error full = new OutOfMemoryError();
                            full.addSuppressed(full);
                        }
                        return usual.next(user);
                    });
                }
                public List<Measure> measures(Ledger ledger) {
                    return List.of(tables -> {
                        tables.summarise("fuss", 1);
                        if (ledger.parameters().get(HOW) == 3 && ledger.parameters().runs() > FIRST_BAD_RUN) deep(0);
                    });
                }
            }
            """;

    private static final String RUN_FUSSY =
            "run --set network.nodes=60 --networks 1 --no-report --extension HERE/Fussy.java ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() throws IOException {
        shell = new Shell(folder);
        Files.writeString(folder.resolve("Fussy.java"), FUSSY);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void aPointThatCannotGrowKeepsItsRows(boolean withoutSums, boolean purchases) throws IOException {
        String run = SPARSE.replace("run ", "run --set observe.purchases=" + purchases + " ");
        shell.succeed(run + "[2,20] --networks 2 --out HERE/grown");
        Map<String, String> small = tables("grown");
        shell.succeed(run + "[20] --networks 40 --out HERE/large");
        if (withoutSums) {
            Files.delete(folder.resolve("grown/sums.bin"));
        }

        // The second time, the point is tried again.
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(shell.refuse(run + "[2,20] --networks 40 --out HERE/grown --extend"))
                    .contains("meanDegree=2, network ", "Its rows stay at 2 networks of 10 runs.");
            Map<String, String> grown = tables("grown");
            assertThat(grown.remove("failed-points.csv")).endsWith(",2,10\n");
            assertThat(grown.keySet()).isEqualTo(small.keySet());
            for (String table : grown.keySet()) {
                assertThat(rows(grown, table, "2")).isEqualTo(rows(small, table, "2"));
                assertThat(rows(grown, table, "20")).isEqualTo(rows(tables("large"), table, "20"));
            }
        }
        assertThat(shell.out()).contains("2 networks of 10 runs");
    }

    @Test
    void anExtensionThatFailsOnlyInMoreRunsCanBeMended() throws IOException {
        String sweep = RUN_FUSSY + "--set sweep.fussy.how=[1,0,2,3] --out HERE/out --runs ";
        shell.succeed(sweep + "10");
        Map<String, String> small = tables("out");

        assertThat(shell.refuse(sweep + "20 --extend"))
                .contains("3 of the sweep's points", "IllegalStateException", "StackOverflowError");
        for (String how : List.of("1", "2", "3")) {
            assertThat(rows(tables("out"), "visits.csv", how)).isNotEmpty().isEqualTo(rows(small, "visits.csv", how));
            assertThat(rows(tables("out"), "summary.csv", how)).isEqualTo(rows(small, "summary.csv", how));
        }

        Files.writeString(folder.resolve("Fussy.java"), FUSSY.replace("= 10;", "= 1000;"));
        assertThat(shell.refuse(sweep + "20")).contains("the extension fussy has changed", "Add --extend");
        assertThat(shell.succeed(sweep + "20 --extend")).contains("all runs are simulated again");
        shell.succeed(sweep.replace("/out", "/fresh") + "20");
        assertThat(tables("out")).isEqualTo(tables("fresh"));
    }

    @Test
    void anErrorInAnExtensionFailsOnlyItsPoint() throws IOException {
        assertThat(shell.refuse(RUN_FUSSY + "--runs 20 --set sweep.fussy.how=[3,2,0] --out HERE/out"))
                .contains("2 of the sweep's points", "StackOverflowError");
        shell.succeed(RUN_FUSSY + "--runs 20 --set sweep.fussy.how=[0] --out HERE/others");

        assertThat(tables("out")).containsAllEntriesOf(tables("others"));
    }

    @Test
    void aFullHeapEndsTheWholeSweep() {
        assertThat(shell.fail(RUN_FUSSY + "--runs 5 --set sweep.fussy.how=[4,0] --out HERE/out"))
                .contains("out of memory");
        assertThat(folder.resolve("out/summary.csv")).doesNotExist();
    }

    @Test
    void aBatchOfOnePointThatCannotGrowStaysWholeAndCanGrowLess() throws IOException {
        String run = SPARSE + "[2] --out HERE/out --networks ";
        shell.succeed(run + "1");
        Map<String, String> small = tables("out");

        assertThat(shell.refuse(run + "40 --extend")).contains("network ");
        assertThat(tables("out")).isEqualTo(small);
        assertThat(shell.succeed(run + "2 --extend")).contains("Reusing 10 of the 20 runs");
    }

    @Test
    void aFailedPointCanBeDroppedFromASweepOverFiles() throws IOException {
        Files.writeString(folder.resolve("good.csv"), "source,target,sign\na,b,1\nb,c,1\nc,a,1\nc,d,1\n");
        Files.writeString(folder.resolve("bad.csv"), "source,target,sign\na,b,1\n");
        String run = "run --runs 5 --extension HERE/Fussy.java --no-report --out HERE/out --set sweep.network.file=";
        assertThat(shell.refuse(run + "[HERE/good.csv,HERE/bad.csv]")).contains("1 of the sweep's points");

        assertThat(shell.succeed(run + "[HERE/good.csv] --extend")).contains("Reusing 5 of the 5 runs");
        assertThat(folder.resolve("out/failed-points.csv")).doesNotExist();
    }

    private Map<String, String> tables(String out) throws IOException {
        return Folders.tables(folder.resolve(out));
    }

    private static List<String> rows(Map<String, String> tables, String table, String sweptValue) {
        return Stream.ofNullable(tables.get(table))
                .flatMap(String::lines)
                .filter(row -> row.startsWith(sweptValue + ","))
                .toList();
    }
}
