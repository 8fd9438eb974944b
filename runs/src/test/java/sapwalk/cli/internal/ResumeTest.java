package sapwalk.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.Folders;

/** Kills real processes, and fills their disk. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class ResumeTest {
    /** Keeps the interpreter on, so that a batch which takes this process a moment gives time to kill the other. */
    private static final String SLOWLY = "-Xint";

    private static final String SWEEP =
            "{networks: 3, runs: 1500, market: {users: 2}, sweep: {walk.pruningProbability: {from: 0, to: 1, step: 0.05}}}";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private final StringWriter err = new StringWriter();

    @AfterEach
    void stopProcesses() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aBatchKilledTwiceEndsWithTheTablesOfAnUnbrokenOne() throws Exception {
        Files.writeString(folder.resolve("scenario.yaml"), SWEEP);

        Process first = start("", SLOWLY);
        awaitNewState(first);
        assertThat(runHere("out")).isEqualTo(2);
        assertThat(err.toString()).contains("another sapwalk is running");
        first.destroyForcibly().waitFor();
        assertThat(Folders.tables(folder.resolve("out"))).isEmpty();
        assertThatThrownBy(() -> Results.read(folder.resolve("out"))).hasMessageContaining("no finished result");
        assertThat(runHere("out", "--runs", "7")).isEqualTo(2);

        Process second = start("", SLOWLY);
        awaitNewState(second);
        second.destroy();
        second.waitFor();
        assertThat(folder.resolve("log")).content().contains("Resuming", "same command again");

        assertResumesToUnbrokenTables();
    }

    @Test
    void aBatchThatRanOutOfRoomResumes() throws Exception {
        Files.writeString(folder.resolve("scenario.yaml"), "{networks: 2, runs: 1000, observe: {purchases: true}}");

        // Writes fail past this file size, as they do on a full disk.
        Process cramped = start("ulimit -f 400;", SLOWLY);

        assertThat(cramped.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("log")).content().contains("cannot write").doesNotContain("\tat ");
        assertThat(Folders.tables(folder.resolve("out"))).isEmpty();
        assertResumesToUnbrokenTables();
    }

    @Test
    void progressOfFormatOneStillResumes() throws Exception {
        Path out = copyOfStoredProgress("format-1");

        assertThat(List.of(runHere("out"), runHere("unbroken"))).containsOnly(0);

        // The first point was finished, and the second had begun. Only newer columns may be empty, and only there.
        Set<String> lacking = new TreeSet<>();
        for (String file : Folders.tables(folder.resolve("unbroken")).keySet()) {
            List<Row> resumed = Results.read(out).rows(file.replace(".csv", ""));
            List<Row> unbroken = Results.read(folder.resolve("unbroken")).rows(file.replace(".csv", ""));
            assertThat(resumed).hasSameSizeAs(unbroken);
            for (int i = 0; i < resumed.size(); i++) {
                for (String column : unbroken.get(i).columns()) {
                    if (!resumed.get(i).text(column).equals(unbroken.get(i).text(column))) {
                        assertThat(resumed.get(i).text(column)).as(column).isEmpty();
                        assertThat(resumed.get(i).text("market.stock")).isNotEqualTo("1");
                        lacking.add(column);
                    }
                }
            }
        }
        assertThat(lacking)
                .contains("visit_cv")
                .allMatch(column -> column.matches("visit_(cv|noise).*|sd_corrected|.*(lost|substituted).*"));
    }

    @Test
    void progressOfFormatTwoStillResumes() throws Exception {
        copyOfStoredProgress("format-2");

        assertResumesToUnbrokenTables();
    }

    @ParameterizedTest
    @CsvSource({"format-1, state.bin", "format-2, lengths.part"})
    void damagedProgressIsNamedAndMadeAgain(String stored, String file) throws Exception {
        Path damaged = copyOfStoredProgress(stored).resolve("progress").resolve(file);
        overwrite(damaged, (byte) 0);

        assertThat(runHere("out")).isEqualTo(2);
        assertThat(err.toString()).contains(damaged + " is not as it was written", "--remake");
        assertThat(runHere("out", "--remake")).isZero();
        assertResumesToUnbrokenTables();
    }

    @Test
    void aKilledExtensionLeavesTheEarlierResultWhole() throws Exception {
        Files.writeString(folder.resolve("scenario.yaml"), SWEEP);
        String firstPoint = "--set=sweep.walk.pruningProbability=[0]";
        assertThat(runHere("out", firstPoint)).isZero();
        Map<String, String> earlier = Folders.tables(folder.resolve("out"));
        Process extending = start("", SLOWLY, "--extend");
        awaitNewState(extending);
        while (!Files.readString(folder.resolve("out/progress/state.bin"), ISO_8859_1)
                .contains("lengths.part")) {
            awaitNewState(extending);
        }
        extending.destroyForcibly().waitFor();

        assertThat(runHere("out", firstPoint)).isZero();
        assertThat(Folders.tables(folder.resolve("out"))).isEqualTo(earlier);
        assertThat(runHere("out", "--runs", "2000", "--extend")).isEqualTo(2);

        Path draft = folder.resolve("out/progress/lengths.part");
        byte[] bytes = overwrite(draft, (byte) '7');
        assertThat(runHere("out", "--extend")).isEqualTo(2);
        assertThat(err.toString()).contains("being extended in another way", draft + " is not as it was written");
        Files.write(draft, bytes);

        assertThat(runHere("out", "--extend")).isZero();
        assertResumesToUnbrokenTables();
    }

    /** Returns what the file held. */
    private static byte[] overwrite(Path file, byte with) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        byte[] changed = bytes.clone();
        Arrays.fill(changed, 50, 70, with);
        Files.write(file, changed);
        return bytes;
    }

    private Path copyOfStoredProgress(String name) throws Exception {
        Path out = Folders.copy(Path.of(getClass().getResource(name).toURI()), folder.resolve("out"));
        Files.copy(out.resolve("params.yaml"), folder.resolve("scenario.yaml"));
        return out;
    }

    private void assertResumesToUnbrokenTables() throws IOException {
        assertThat(List.of(runHere("out"), runHere("unbroken")))
                .as(err.toString())
                .containsOnly(0);
        assertThat(Folders.tables(folder.resolve("out")))
                .isNotEmpty()
                .isEqualTo(Folders.tables(folder.resolve("unbroken")));
    }

    private List<String> arguments(String out, String... more) {
        Stream<String> fixed = Stream.of(
                "run", folder.resolve("scenario.yaml").toString(), "--no-report", "--out=" + folder.resolve(out));
        return Stream.concat(fixed, Stream.of(more)).toList();
    }

    private int runHere(String out, String... more) {
        return Main.execute(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                arguments(out, more).toArray(String[]::new));
    }

    private Process start(String shellSetUp, String javaOption, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", shellSetUp + "exec \"$@\"", "sh"));
        command.addAll(List.of(System.getProperty("java.home") + "/bin/java", javaOption));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments("out", "--threads=1"));
        command.addAll(List.of(options));
        started.add(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start());
        return started.get(started.size() - 1);
    }

    private void awaitNewState(Process process) throws Exception {
        Path state = folder.resolve("out/progress/state.bin");
        Callable<byte[]> read = () -> Files.exists(state) ? Files.readAllBytes(state) : new byte[0];
        byte[] before = read.call();
        while (Arrays.equals(before, read.call())) {
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("log")))
                    .isTrue();
            Thread.sleep(20);
        }
    }
}
