package sapwalk.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import sapwalk.extension.internal.CompiledExtension;
import sapwalk.runs.internal.work.ExperimentSpec;

/** Input files and extensions, handed to Spark, which sends each to an executor once. */
final class ShippedFiles implements AutoCloseable {
    private final JavaSparkContext spark;
    private final Path folder = Files.createTempDirectory("sapwalk");
    private final Map<Path, Path> copies = new HashMap<>();

    ShippedFiles(JavaSparkContext spark) throws IOException {
        this.spark = spark;
    }

    /** Returns what an executor needs to make the experiment. */
    ShippedExperiment ship(ExperimentSpec spec) {
        List<String> parameters = spec.parameters().stream()
                .map(scenario -> scenario.withInputFiles(this::shipFile).toYaml())
                .toList();
        // The command line gives all scenarios the same extensions.
        List<ShippedExperiment.Jar> jars = spec.parameters().get(0).extensions().stream()
                .map(extension -> ((CompiledExtension) extension).file().orElseThrow())
                .distinct()
                .map(code -> new ShippedExperiment.Jar(
                        String.valueOf(shipFile(code.jar()).getFileName()), code.checksum()))
                .toList();
        return new ShippedExperiment(UUID.randomUUID(), parameters, jars, spec.maker());
    }

    private Path shipFile(Path original) {
        return copies.computeIfAbsent(original, file -> {
            // Spark knows a file by its name alone, and reads that as a URI.
            String name =
                    copies.size() + "-" + String.valueOf(file.getFileName()).replaceAll("[^\\w.-]", "_");
            try {
                Path copy = Files.copy(file, folder.resolve(name));
                spark.addFile(copy.toUri().toString());
                return copy;
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot copy " + file + " for the executors", failure);
            }
        });
    }

    @Override
    public void close() throws IOException {
        for (Path copy : copies.values()) {
            Files.delete(copy);
        }
        Files.delete(folder);
    }
}
