package sapwalk.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs and times other programs. */
final class Programs {
    /** What a command prints when it has succeeded. */
    static final String DONE = "Results are in";

    record Finished(String output, double seconds) {}

    private Programs() {}

    static Path inProject(String path) {
        return Path.of(System.getProperty("sapwalk.root", "."), path);
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(inProject("bench/target/scratch")), "");
    }

    /** Runs {@code sapwalk run} on a scenario, with these Java options, and fails unless it prints {@code expected}. */
    static double secondsOfRun(String scenario, String javaOptions, String expected, String... flags) throws Exception {
        Path folder = scratch();
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        List<Object> command = new ArrayList<>(List.of(inProject("sapwalk"), "run", file, "--out=" + folder));
        command.addAll(List.of(flags));
        return run(command, javaOptions, expected).seconds();
    }

    static Finished run(List<?> command, String javaOptions, String expected) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(String::valueOf).toList());
        builder.environment().merge("SAPWALK_JAVA_OPTS", javaOptions, (given, more) -> given + " " + more);
        long began = System.nanoTime();
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        if (!output.contains(expected)) {
            throw new IOException(command + " did not print '" + expected + "':\n" + output);
        }
        return new Finished(output, (System.nanoTime() - began) / 1e9);
    }
}
