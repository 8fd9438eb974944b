package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class ProcessTest {
    @TempDir
    Path folder;

    @Test
    void withoutALocaleAnAccentGetsAnExplanation() throws Exception {
        Files.writeString(folder.resolve("in.yaml"), "network: {file: café.csv}");

        assertThat(start("LC_ALL=C exec \"$@\" run in.yaml", "-Xshare:auto").waitFor())
                .isEqualTo(2);
        assertThat(folder.resolve("log")).content().contains("LC_ALL=C.UTF-8").doesNotContain("\tat ");
    }

    @Test
    void aFullStandardOutputIsAFailure() throws Exception {
        assertThat(start("exec \"$@\" --version >/dev/full", "-Xshare:auto").waitFor())
                .isEqualTo(1);
    }

    @Test
    void anInterruptedGenerateLeavesNothing() throws Exception {
        Path out = Files.createDirectory(folder.resolve("out"));
        Process process = start("exec \"$@\" generate --set network.nodes=30000 --out out/links.csv", "-Xint");
        while (out.toFile().list().length == 0 && process.isAlive()) {
            Thread.sleep(10);
        }
        process.destroy();
        process.waitFor();

        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aFullHeapNamesTheKeyThatWouldHelp() throws Exception {
        Process process =
                start("exec \"$@\" run --networks 1 --runs 1 --set market.users=3e6 --set market.stock=1e6", "-Xmx48m");

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("log")).content().contains("out of memory", "set market.arrivalRate");
    }

    private Process start(String script, String javaOption) throws IOException {
        String java = System.getProperty("java.home") + "/bin/java";
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        script,
                        "sh",
                        java,
                        javaOption,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
