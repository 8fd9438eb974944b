package sapwalk.bench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.params.Parameters;

/** The networks that speed is measured on. The real ones are in the folder named by {@code -Dsapwalk.data}. */
public enum Workload {
    ER_SMALL("ER-ER, N = 1,000", "networks: 1"),
    WIKI("Wiki", "network: {file: wikiElec.ElecBs3.txt.gz, largestComponent: true}"),
    EPINIONS("Epinions", "network: {file: soc-sign-epinions.txt.gz}"),
    ER_LARGE("ER-ER, N = 10^6", "{networks: 1, network: {nodes: 1000000, positive: {meanDegree: 8}}}");

    private final String title;
    private final String yaml;

    Workload(String title, String yaml) {
        this.title = title;
        this.yaml = yaml;
    }

    /** Returns the workloads of these names, or all of them, without any whose file is missing. */
    static List<Workload> available(String... names) {
        Stream<Workload> named =
                names.length == 0 ? Stream.of(values()) : Stream.of(names).map(Workload::valueOf);
        return named.filter(Workload::hasItsFiles).toList();
    }

    private boolean hasItsFiles() {
        List<Path> missing =
                parameters().inputFiles().stream().filter(Files::notExists).toList();
        missing.forEach(file -> System.err.println("Skipping " + title + ": " + file + " is missing."));
        return missing.isEmpty();
    }

    String title() {
        return title;
    }

    Parameters parameters() {
        return Parameters.parse(yaml, Path.of(System.getProperty("sapwalk.data", "data")));
    }
}
