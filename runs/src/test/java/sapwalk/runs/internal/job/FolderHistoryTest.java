package sapwalk.runs.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.Rework;
import sapwalk.runs.Batch;
import sapwalk.runs.Folders;
import sapwalk.runs.internal.work.BatchExperiment;

/**
 * Random histories of one result folder: batches that are repeated, extended, killed or have a failing point, and a user
 * who adds and edits files in between.
 */
class FolderHistoryTest {
    private static final int STEPS = 10;
    private static final String SWEPT = "network.positive.meanDegree";

    /** With a mean degree of 2, node 7 is outside the largest component of some networks, but not of the first two. */
    private static final Parameters BASE = Parameters.parse(
            "{network: {nodes: 40, largestComponent: true}, walk: {start: [7]}, observe: {evolution: false}}");

    private static final List<String> ADDED =
            List.of("notes.txt", "sales.csv", "failed-points.csv", "progress/mine.txt", "figures/lengths.png");
    private static final List<String> EDITED = List.of("summary.csv", "lengths.csv", "params.yaml", "sums.bin");
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

    private record Size(int networks, long runs) {}

    @TempDir
    Path folder;

    private SplittableRandom random;
    private final List<Integer> degrees = new ArrayList<>(List.of(20, 2));
    private Size asked = new Size(2, 3);
    private final Map<Integer, Size> finished = new HashMap<>();
    private final Map<String, String> added = new HashMap<>();
    private final List<String> edits = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noUsersFileAndNoFinishedRowIsEverLost(long seed) throws IOException {
        random = new SplittableRandom(seed);
        for (int step = 0; step < STEPS; step++) {
            if (step > 0) {
                grow();
            }
            if (random.nextBoolean()) {
                Map<String, String> before = Folders.tables(folder);
                if (!attempt(1 + random.nextInt(4))) {
                    SEEN.add("kill");
                    assertThat(Folders.tables(folder)).isEqualTo(before);
                    checkUsersFiles();
                }
            }
            if (step > 0) {
                actAsUser(step);
            }
            finish();
            checkUsersFiles();
            checkTables();
        }
    }

    @AfterAll
    static void everyKindOfEventHappened() {
        assertThat(SEEN).containsExactlyInAnyOrder("kill", "edit", "refusal", "failed point");
    }

    private void grow() {
        switch (random.nextInt(4)) {
            case 0 -> asked = new Size(asked.networks() + 1 + random.nextInt(8), asked.runs());
            case 1 -> asked = new Size(asked.networks(), asked.runs() + 1);
            case 2 -> degrees.add(random.nextInt(degrees.size() + 1), 8 + degrees.size());
            default -> {}
        }
    }

    private void actAsUser(int step) throws IOException {
        String text = "# the user's, of step " + step + "\n";
        String name = ADDED.get(random.nextInt(ADDED.size()));
        if (!Files.exists(folder.resolve(name))) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
            added.put(name, text);
        }
        if (random.nextInt(3) == 0) {
            Files.writeString(
                    folder.resolve(EDITED.get(random.nextInt(EDITED.size()))), text, StandardOpenOption.APPEND);
            edits.add(text);
            SEEN.add("edit");
        }
    }

    /** Gives the command to its end. If it is refused for a file of the user's, the user moves that away. */
    private void finish() throws IOException {
        try {
            attempt(Integer.MAX_VALUE);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("failed-points.csv exists");
            SEEN.add("refusal");
            checkUsersFiles();
            Files.delete(folder.resolve("failed-points.csv"));
            added.remove("failed-points.csv");
            attempt(Integer.MAX_VALUE);
        }
    }

    /** Returns false if it was killed, which happens at this many reports of progress, with or without a last save. */
    private boolean attempt(int reports) {
        Analysis batch = new BatchAnalysis(BatchExperiment.checked(sized(degrees, asked)), Optional.empty());
        try {
            Job.onThreads(new Killed(batch, new AtomicInteger(reports), random.nextBoolean()), 2)
                    .runInto(folder, new Rework(Rework.Extending.ASKED, true), Optional.empty());
            return true;
        } catch (CancellationException killed) {
            return false;
        }
    }

    private static Parameters sized(List<Integer> swept, Size size) {
        return BASE.with("sweep." + SWEPT, swept)
                .with("networks", size.networks())
                .with("runs", size.runs());
    }

    private void checkUsersFiles() throws IOException {
        added.forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> EDITED.stream().anyMatch(path.toString()::endsWith))
                    .toList()) {
                all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        edits.forEach(text -> assertThat(all).contains(text));
    }

    /** A point has the rows of a fresh batch: of the size asked for or, if it failed, of the size that it had. */
    private void checkTables() {
        Results results = Results.read(folder);
        Set<String> failed = Manifest.read(folder).orElseThrow().failedPoints().keySet();
        for (int degree : degrees) {
            if (failed.contains(SWEPT + "=" + degree)) {
                SEEN.add("failed point");
            } else {
                finished.put(degree, asked);
            }
            Results fresh = Batch.of(sized(List.of(degree), finished.get(degree)))
                    .withThreads(1)
                    .run();
            for (String table : List.of("summary", "network", "lengths", "departures", "visits-by-degree")) {
                assertThat(results.rows(table).stream()
                                .filter(row -> row.number(SWEPT) == degree)
                                .toList())
                        .isNotEmpty()
                        .hasToString(fresh.rows(table).toString());
            }
        }
    }

    private record Killed(Analysis batch, AtomicInteger reportsLeft, boolean savesFirst)
            implements Analysis, Computation {
        @Override
        public void run(Context context) {
            batch.computation().run(new Context(context.runner(), context.store(), (share, detail) -> {
                if (reportsLeft.decrementAndGet() <= 0) {
                    if (savesFirst && reportsLeft.get() == 0) {
                        assertThatNoException().isThrownBy(((FolderStore) context.store())::save);
                    }
                    throw new CancellationException();
                }
            }));
        }

        @Override
        public Parameters parameters() {
            return batch.computation().parameters();
        }

        @Override
        public void write(DataOutput out) throws IOException {
            batch.computation().write(out);
        }

        @Override
        public void read(DataInput in, int version) throws IOException {
            batch.computation().read(in, version);
        }

        @Override
        public Computation computation() {
            return this;
        }

        @Override
        public Identity identity() {
            return batch.identity();
        }

        @Override
        public List<ResultFile> files() {
            return batch.files();
        }

        @Override
        public void describe(Path folder, Document document) {
            batch.describe(folder, document);
        }

        @Override
        public Inputs inputs(Path folder) {
            return batch.inputs(folder);
        }
    }
}
