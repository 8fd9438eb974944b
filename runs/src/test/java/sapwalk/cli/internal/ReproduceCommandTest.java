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

class ReproduceCommandTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    private int reproduce(String... options) {
        String[] args = Stream.concat(Stream.of("reproduce", "--out", folder.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(printed), new PrintWriter(printed), args);
    }

    @Test
    void judgesTheClaimsThenResumesAndKeepsItsResult() throws IOException {
        assertThat(reproduce("--quick")).isZero();
        String claims = Files.readString(folder.resolve("claims.csv"));
        assertThat(claims)
                .containsPattern("A denser negative layer shortens walks.*,holds,")
                .containsPattern("v\\(k\\) fits with a negative layer.*,does not hold,");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("Wiki was skipped", "snap.stanford.edu");

        String finished = Files.readString(folder.resolve("phase-er/manifest.json"));
        Files.move(folder.resolve("thinned"), folder.resolve("set-aside"));
        assertThat(reproduce("--quick", "--threads", "1")).isZero();
        assertThat(Files.readString(folder.resolve("phase-er/manifest.json"))).isEqualTo(finished);
        assertThat(folder.resolve("thinned/summary.csv"))
                .hasSameBinaryContentAs(folder.resolve("set-aside/summary.csv"));

        assertThat(reproduce()).isEqualTo(2);
        assertThat(printed.toString()).contains("--quick was on and is now off");
        assertThat(Files.readString(folder.resolve("claims.csv"))).isEqualTo(claims);
    }

    @Test
    void leavesAForeignTableAlone() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "mine");

        assertThat(reproduce("--quick")).isEqualTo(2);
        assertThat(folder.resolve("claims.csv")).hasContent("mine");
    }

    @Test
    void refusesADataFolderThatIsNotThere() {
        assertThat(reproduce("--data", folder.resolve("absent").toString())).isEqualTo(2);
        assertThat(printed.toString()).contains("absent is not a folder");
    }
}
