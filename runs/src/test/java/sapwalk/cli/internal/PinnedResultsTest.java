package sapwalk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.runs.Folders;

/**
 * Holds the tables and JSON of every command to stored files, so that no result changes unnoticed. Other tests show
 * that the results are right. After a deliberate change, run this with {@code -Dsapwalk.repin=true} and read the diff.
 */
class PinnedResultsTest {
    private static final Path ROOT = Folders.PARAMS.getParent();
    private static final Path STORED = ROOT.resolve("runs/src/test/resources/sapwalk/cli/internal/pinned");

    /** A longer table is stored as its first lines and a checksum. */
    private static final int MOST_LINES = 20;

    private static final int FIRST_LINES = 4;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            run-networks  | run --set network.nodes=60 --networks 3 --runs 20 --set sweep.walk.pruningProbability=[0.5,1]
            run-market    | run ROOT/params/stock-out.yaml --runs 4
            compare-stock | compare ROOT/params/stock-out.yaml --runs 6 --delist Speaker
            compare-walks | compare ROOT/params/seven.yaml --runs 500 --with walk.pruningProbability=0.5
            sensitivity   | sensitivity ROOT/params/seven.yaml --runs 20 --samples 8 --vary walk.stopProbability=0..1 --vary walk.pruningProbability=0..1
            advise-add    | advise ROOT/params/seven.yaml --action add-positive --budget 2 --target g --effort 0.01
            advise-remove | advise ROOT/params/catalogue.yaml --action remove-negative --budget 1 --maximise revenue --effort 0.01
            advise-delist | advise ROOT/params/stock-out.yaml --action delist --budget 2 --effort 0.01 --set market.users=1
            fit           | fit HERE/receipts.csv
            """)
    void tablesAndJson(String name, String command) throws IOException {
        List<String> receipts = Files.readAllLines(Folders.PARAMS.resolve("simulated-receipts.csv"));
        Files.write(folder.resolve("receipts.csv"), receipts.subList(0, 3000));
        Shell shell = new Shell(folder);

        shell.succeed(command + " --json --out HERE/out" + (name.equals("fit") ? "" : " --no-report"));

        assertPinned(name, json(shell.out()) + tables(folder.resolve("out")));
    }

    @Test
    void reproduce() throws IOException {
        new Shell(folder).succeed("reproduce --quick --out HERE");

        StringBuilder text = new StringBuilder(tables(folder));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path experiment : files.filter(file -> Files.exists(file.resolve("summary.csv")))
                    .sorted()
                    .toList()) {
                text.append("== %s: %s\n".formatted(experiment.getFileName(), checksum(tables(experiment))));
            }
        }
        assertPinned("reproduce", text.toString());
    }

    @Test
    void stats() throws IOException {
        Shell shell = new Shell(folder);

        shell.succeed("stats ROOT/params/catalogue.csv --json");

        assertPinned("stats", json(shell.out()));
    }

    @Test
    void generate() throws IOException {
        new Shell(folder).succeed("generate ROOT/params/er-sf.yaml --set network.nodes=200 --out HERE/network.csv");

        assertPinned("generate", tables(folder));
    }

    private static String tables(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        Folders.tables(folder).forEach((name, table) -> {
            List<String> lines = table.lines().toList();
            boolean whole = lines.size() <= MOST_LINES;
            text.append("== ").append(name).append('\n');
            (whole ? lines : lines.subList(0, FIRST_LINES))
                    .forEach(line -> text.append(line).append('\n'));
            if (!whole) {
                text.append("... ").append(checksum(table)).append('\n');
            }
        });
        return text.toString();
    }

    private static String checksum(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return text.lines().count() + " lines, CRC " + Long.toHexString(checksum.getValue());
    }

    /** Gives each row of a table one line. */
    private static String json(String printed) throws IOException {
        String compact = new ObjectMapper().readTree(printed).toString();
        return "== JSON\n" + compact.replace("},", "},\n").replace("],", "],\n") + "\n";
    }

    private void assertPinned(String name, String text) throws IOException {
        String portable = text.replace(folder.toString(), "HERE")
                .replace(ROOT.toAbsolutePath().normalize().toString(), "ROOT")
                .replace(ROOT.toString(), "ROOT");
        Path stored = STORED.resolve(name + ".txt");
        if (Boolean.getBoolean("sapwalk.repin")) {
            Files.createDirectories(STORED);
            Files.writeString(stored, portable);
        }
        assertThat(stored)
                .as("If the change is deliberate, run this test with -Dsapwalk.repin=true")
                .usingCharset(UTF_8)
                .hasContent(portable);
    }
}
