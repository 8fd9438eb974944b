package sapwalk.cluster.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import sapwalk.extension.Extensions;
import sapwalk.extension.internal.CompiledExtension;
import sapwalk.params.LoadedExtension;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.ExperimentSpec;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Worker;

/**
 * An experiment, as it goes to the executors.
 *
 * @param parameters as YAML, with the names of shipped files
 */
record ShippedExperiment(UUID id, List<String> parameters, List<Jar> extensions, ExperimentSpec.Maker maker)
        implements Serializable {
    /** An executor's files, networks and models outlive its tasks, until it gets another experiment. */
    private static final Map<UUID, Opened> OPEN = new HashMap<>();

    /** Compiled extensions, with the checksum of the file that the user gave. */
    record Jar(String name, String checksum) implements Serializable {
        Stream<LoadedExtension> load() {
            return Extensions.load(onExecutor(name)).stream()
                    .map(code -> new CompiledExtension(
                            code.name(), code.keys(), checksum, code::newInstance, Optional.empty()));
        }
    }

    private record Opened(Experiment experiment, Deque<Worker> idle) {}

    /** Does one range on an executor. */
    RangeResult run(RunRange range) {
        Opened opened = opened();
        Worker worker = Objects.requireNonNullElseGet(opened.idle.poll(), () -> new Worker(opened.experiment));
        RangeResult result = worker.run(range);
        opened.idle.push(worker);
        return result;
    }

    private Opened opened() {
        synchronized (OPEN) {
            OPEN.keySet().retainAll(Set.of(id));
            return OPEN.computeIfAbsent(id, unknown -> new Opened(make(), new ConcurrentLinkedDeque<>()));
        }
    }

    private Experiment make() {
        List<LoadedExtension> loaded = extensions.stream().flatMap(Jar::load).toList();
        return maker.make(parameters.stream()
                .map(yaml -> Parameters.parse(yaml, Path.of(""), loaded)
                        .withInputFiles(file -> onExecutor(String.valueOf(file.getFileName()))))
                .toList());
    }

    private static Path onExecutor(String name) {
        return Path.of(SparkFiles.get(name));
    }
}
