package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.runs.Folders;

/** Follows the tutorial, and holds what it quotes to what is printed. */
@DisabledOnOs(OS.WINDOWS)
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @TempDir
    Path folder;

    @Test
    void everyCommandWorksAndPrintsWhatIsQuoted() throws Exception {
        String printed = "";
        int commands = 0;
        for (MatchResult block : BLOCK.matcher(Files.readString(Folders.PARAMS.resolveSibling("docs/tutorial.md")))
                .results()
                .toList()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "java" -> Files.writeString(folder.resolve("Assistant.java"), text);
                case "text" -> assertThat(printed).containsSubsequence(text.split("(?m)^\\.{3}\\n"));
                case "python" -> runIfInstalled(text, "python3", "-c", "import pandas");
                case "r" -> runIfInstalled(text, "Rscript", "-e", "1");
                default -> {
                    // The console's own tests open a fitted folder.
                    if (!text.startsWith("./sapwalk gui ")) {
                        printed = sapwalk(text);
                        commands++;
                    }
                }
            }
        }
        assertThat(commands).isEqualTo(4);
    }

    private String sapwalk(String line) {
        List<String> words = new ArrayList<>(WORD.matcher(line.replace("\\\n", " "))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> word.startsWith("params/")
                        ? "ROOT/" + word
                        : word.matches("results/.*|\\w+\\.java") ? "HERE/" + word : word)
                .toList());
        assertThat(words.remove(0)).isEqualTo("./sapwalk");
        if (!words.contains("--out")) {
            words.addAll(List.of("--out", "HERE/unnamed"));
        }
        words.add("--no-report");
        return new Shell(folder).succeed(words);
    }

    private void runIfInstalled(String program, String interpreter, String flag, String probe) throws Exception {
        if (start("sh", "-c", "\"$@\"", "sh", interpreter, flag, probe).waitFor() == 0) {
            Files.writeString(folder.resolve("program"), program);

            assertThat(start(interpreter, "program").waitFor()).isZero();
            assertThat(folder.resolve("log")).content().containsPattern("Aster phone +0.1");
        }
    }

    private Process start(String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }
}
