package sapwalk.runs.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.compare.internal.ComparisonExperiment;
import sapwalk.compare.internal.ComparisonPrecision;
import sapwalk.compare.internal.ScenarioPair;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;
import sapwalk.runs.Batch;
import sapwalk.runs.Folders;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;
import sapwalk.runs.internal.work.ThreadRunner;
import sapwalk.sensitivity.internal.Range;
import sapwalk.sensitivity.internal.Variation;

/** Breaks each kind of study off at moments at which it could have been saved, and resumes it from that state. */
class ComputationTest {
    private static final Parameters SHOP = Parameters.read(Folders.PARAMS.resolve("stock-out.yaml"))
            .withAssignment("market={users: 30, stock: 3}")
            .with("runs", 12);

    static Stream<Supplier<Computation>> studies() {
        ScenarioPair pair = ScenarioPair.of(SHOP, SHOP.withEdit(Map.of("product", "Speaker", "stock", 0)));
        Parameters networks = Parameters.parse("{networks: 9, runs: 9, network: {nodes: 40}}");
        Optional<Precision> precision = Optional.of(new Precision(0.03, 0));
        return Stream.of(
                () -> new BatchAnalysis(BatchExperiment.checked(SHOP), precision).computation(),
                () -> new BatchAnalysis(BatchExperiment.checked(networks), precision).computation(),
                () -> new Aggregator(ComparisonExperiment.of(pair, Scenario.of(SHOP))),
                () -> new PrecisionSearch(
                        new ComparisonPrecision(ComparisonExperiment.of(pair, Scenario.of(SHOP)), 0.3),
                        new Precision(0.3, 0)),
                () -> new Aggregator(new Variation(SHOP, List.of(new Range("walk.browsing", 0, 1)), 8)));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aResumedStudyEndsWithTheTablesOfAnUnbrokenOne(Supplier<Computation> studies) throws IOException {
        MemoryStore unbroken = new MemoryStore();
        studies.get().run(new Context(new ThreadRunner(2), unbroken, Progress.NONE));
        KilledStore resumed = new KilledStore();
        Computation study = studies.get();
        int breaks = 0;

        for (; !endsWithin(1 + breaks, study, resumed); breaks++) {
            byte[] saved = Binary.toBytes(study::write);
            study = studies.get();
            study.read(Binary.from(saved), FolderStore.VERSION);
        }

        assertThat(breaks).isGreaterThan(1);
        assertThat(texts(resumed)).isNotEmpty().isEqualTo(texts(unbroken));
    }

    @ParameterizedTest
    @ValueSource(strings = {"networks=12", "runs=9", "sweep.walk.pruningProbability=[0, 1]"})
    void networksThatWereKeptOnlyAllTogetherStillExtend(String growth, @TempDir Path folder) throws IOException {
        Parameters small = Parameters.parse(
                "{networks: 8, runs: 5, network: {nodes: 40}, market: {users: 4, stock: 1}, walk: {substitution: 0.5}}");
        Path grown = folder.resolve("grown");
        Analysis batch = new BatchAnalysis(BatchExperiment.checked(small), Optional.empty());
        Computation withLittleRoom = new Aggregator(BatchExperiment.checked(small), 4000);
        try (ResultFolder claimed = ResultFolder.claim(grown, small, batch.identity(), batch.files(), 2, Rework.NONE);
                FolderStore store = new FolderStore(claimed, batch.identity(), withLittleRoom)) {
            store.resume(false);
            withLittleRoom.run(new Context(new ThreadRunner(2), store, Progress.NONE));
            store.write(
                    ResultFile.PARAMETERS,
                    file -> AtomicFiles.write(file, small.toYaml().getBytes(UTF_8)));
            store.save();
            store.publish(2);
        }
        Batch larger = Batch.of(small.withAssignment(growth));

        larger.extendInto(grown);

        larger.runInto(folder.resolve("fresh"));
        assertThat(Folders.tables(grown)).isEqualTo(Folders.tables(folder.resolve("fresh")));
    }

    private static boolean endsWithin(int saves, Computation study, KilledStore store) {
        store.savesLeft = saves;
        try {
            study.run(new Context(new RunByRun(), store, Progress.NONE));
            return true;
        } catch (CancellationException killed) {
            return false;
        }
    }

    /** Breaks the computation off where it could have been saved. */
    private static final class KilledStore extends MemoryStore {
        int savesLeft;

        @Override
        public void saveIfDue() {
            if (--savesLeft == 0) {
                throw new CancellationException();
            }
        }
    }

    private static Map<String, String> texts(MemoryStore store) {
        return store.bytes().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, table -> new String(table.getValue(), UTF_8)));
    }

    /** Has the shortest ranges that there can be. */
    private static final class RunByRun implements Runner {
        @Override
        public int workers() {
            return 1;
        }

        @Override
        public Duration rangeTime() {
            return Duration.ofNanos(1);
        }

        @Override
        public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
            new ThreadRunner(1).run(experiment, ranges, scratch, listener);
        }
    }
}
