package sapwalk.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs and times other programs. */
final class Programs {
    record Finished(String output, double seconds, int status) {}

    private Programs() {}

    static Path inProject(String path) {
        return Path.of(System.getProperty("sapwalk.root", "."), path);
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(inProject("bench/target/scratch")), "");
    }

    static Finished run(Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Finished finished = attempt(environment, command);
        if (finished.status() != 0) {
            throw new IOException(command + " failed:\n" + finished.output());
        }
        return finished;
    }

    static Finished attempt(Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        long began = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        return new Finished(output, (System.nanoTime() - began) / 1e9, status);
    }

    static Finished sapwalk(Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        return run(
                environment,
                Stream.concat(Stream.of(inProject("sapwalk").toString()), Stream.of(arguments))
                        .toList());
    }
}
