package sapwalk.paper.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import sapwalk.params.Parameters;

/** The files of {@code params/paper/}, which the build packs into the jar. */
public enum PaperExperiment {
    ER_ER,
    ER_SF,
    SF_SF,
    SF_ER,
    CORRELATED,
    THINNED,
    SPARSE,
    PHASE_ER,
    PHASE_SF,
    WIKI,
    EPINIONS;

    private static final int QUICK_FEWER_NETWORKS = 10;
    private static final int QUICK_FEWER_RUNS = 5;
    private static final List<Integer> QUICK_SAMPLES = List.of(1, 5);

    /** Returns the name of its parameter file, without {@code .yaml}, and of its result folder. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the names under which its network may be found, the best first; none for a model network. */
    public List<String> dataFiles() {
        return switch (this) {
            case WIKI -> List.of("wiki-table1.tsv", "wikiElec.ElecBs3.txt.gz", "wikiElec.ElecBs3.txt");
            case EPINIONS -> List.of("soc-sign-epinions.txt.gz", "soc-sign-epinions.txt");
            default -> List.of();
        };
    }

    /** Returns its parameters, unless it needs a network that is not in the data folder. */
    public Optional<Parameters> parameters(Optional<Path> data, boolean quick) {
        Parameters full = Parameters.parse(text());
        Parameters parameters = quick ? smaller(full) : full;
        if (dataFiles().isEmpty()) {
            return Optional.of(parameters);
        }
        return data.stream()
                .flatMap(folder -> dataFiles().stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> parameters.with("network.file", file));
    }

    private Parameters smaller(Parameters full) {
        Parameters smaller = full.with("runs", full.runs() / QUICK_FEWER_RUNS);
        return switch (this) {
            case WIKI -> smaller;
            case EPINIONS -> smaller.with("sweep.networks", QUICK_SAMPLES);
            default -> smaller.with("networks", full.networks() / QUICK_FEWER_NETWORKS);
        };
    }

    private String text() {
        try (InputStream in = requireNonNull(PaperExperiment.class.getResourceAsStream(fileName() + ".yaml"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException brokenJar) {
            throw new UncheckedIOException("cannot read the experiment " + fileName(), brokenJar);
        }
    }
}
