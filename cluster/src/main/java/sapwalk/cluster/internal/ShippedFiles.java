package sapwalk.cluster.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import sapwalk.params.Parameters;

/** A scenario's input files, handed to Spark, which sends each to an executor once. */
final class ShippedFiles implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("sapwalk");
    private final Map<Path, Path> copies = new HashMap<>();
    private final Parameters parameters;

    ShippedFiles(Parameters original, JavaSparkContext spark) throws IOException {
        for (Path file : original.inputFiles()) {
            // Spark knows a file by its name alone, and reads that as a URI.
            String name =
                    copies.size() + "-" + String.valueOf(file.getFileName()).replaceAll("[^\\w.-]", "_");
            Path copy = Files.copy(file, folder.resolve(name));
            copies.put(file, copy);
            spark.addFile(copy.toUri().toString());
        }
        parameters = original.withInputFiles(file -> requireNonNull(copies.get(file)));
    }

    /** Returns the parameters for {@link #onExecutor}. */
    String parameters() {
        return parameters.toYaml();
    }

    /** Returns the parameters with each file at its place on this executor. */
    static Parameters onExecutor(String parameters) {
        return Parameters.parse(parameters)
                .withInputFiles(file -> Path.of(SparkFiles.get(String.valueOf(file.getFileName()))));
    }

    @Override
    public void close() throws IOException {
        for (Path copy : copies.values()) {
            Files.delete(copy);
        }
        Files.delete(folder);
    }
}
