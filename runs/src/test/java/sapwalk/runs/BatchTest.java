package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.model.Observer;
import sapwalk.params.Parameters;
import sapwalk.results.Row;

class BatchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{networks: 30, runs: 333}",
                "{runs: 50000, network: {file: seven.csv}, walk: {pruningProbability: 0.5}}",
                "{runs: 300, network: {file: catalogue.csv}, market: {users: 30, stock: 4}, observe: {purchases: true}}",
                "{runs: 200, network: {file: catalogue.csv}, products: {file: catalogue-products.csv},"
                        + " market: {users: 30, stock: 4, popularity: 1}, walk: {browsing: 1, stopByStep: [0.2]},"
                        + " sweep: {walk.substitution: [null, 0.5], edits: [[], [{product: New, like: Speaker}]]}}",
                "{networks: 5, runs: 41, sweep: {market.users: [1, 9], market.popularity: [0, 1]}}"
            })
    void tablesAreByteIdenticalOnAnyNumberOfThreads(String yaml) throws IOException {
        Batch batch = Batch.of(Parameters.parse(yaml, Folders.PARAMS));
        for (int threads : new int[] {1, 2, 7}) {
            batch.withThreads(threads).runInto(folder.resolve("on" + threads));
        }

        assertThat(Folders.tables(folder.resolve("on1")))
                .containsKeys("summary.csv", "lengths.csv", "visits-by-degree.csv")
                .isEqualTo(Folders.tables(folder.resolve("on2")))
                .isEqualTo(Folders.tables(folder.resolve("on7")));
    }

    @Test
    void theWrittenParametersRepeatTheResult() throws IOException {
        Batch.of(Parameters.read(Folders.PARAMS.resolve("catalogue.yaml"))).runInto(folder.resolve("first"));
        Batch.of(Parameters.read(folder.resolve("first/params.yaml"))).runInto(folder.resolve("again"));

        assertThat(Folders.tables(folder.resolve("again")))
                .isNotEmpty()
                .isEqualTo(Folders.tables(folder.resolve("first")));
    }

    @Test
    void aPointOfASweepEqualsTheSingleRun() {
        Parameters small = Parameters.parse("{networks: 8, runs: 50}");
        Row single = Batch.of(small.with("walk.pruningProbability", 0.5).with("network.nodes", 200))
                .run()
                .summary();
        Row point = Batch.of(
                        small.withAssignment("sweep={walk.pruningProbability: [1, 0.5], network.nodes: [99, 200]}"))
                .run()
                .rows("summary")
                .get(3);

        assertThat(point).hasToString("walk.pruningProbability=0.5, network.nodes=200, " + single);
    }

    @Test
    void everyPointIsCheckedBeforeAnyRuns() {
        Batch batch = Batch.of(
                Parameters.parse("{network: {file: seven.csv}, sweep: {walk.start: [[a], [z]]}}", Folders.PARAMS));

        assertThatThrownBy(() -> batch.runInto(folder.resolve("out"))).hasMessageContaining("at walk.start=[z]");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void steppingTickByTickGivesTheTablesOfTheFastPath() throws IOException {
        Batch batch = Batch.of(Parameters.parse("{networks: 4, runs: 200}"));
        batch.runInto(folder.resolve("fast"));
        batch.withSetUp(model -> model.addObserver(new Observer() {})).runInto(folder.resolve("ticks"));

        assertThat(Folders.tables(folder.resolve("ticks")))
                .isEqualTo(withoutTheory(Folders.tables(folder.resolve("fast"))))
                .containsKey("evolution.csv");
    }

    private static Map<String, String> withoutTheory(Map<String, String> tables) {
        tables.keySet().removeIf(name -> name.startsWith("theory"));
        return tables;
    }

    @Test
    void evolutionIsLeftOutWhereUsersInteract() {
        Parameters crowd = Parameters.parse("{networks: 2, runs: 2, market: {users: 5}}");

        assertThat(Batch.of(crowd).run().rows("evolution").get(0).number("walks"))
                .isEqualTo(20);
        assertThat(Batch.of(crowd.with("market.stock", 1)).run().has("evolution"))
                .isFalse();
    }

    @Test
    void everyReadyScenarioRuns() throws IOException {
        try (Stream<Path> files = Files.list(Folders.PARAMS)) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        Parameters brief =
                                Parameters.read(file).with("networks", 1).with("runs", 2);
                        assertThat(Batch.of(brief).run().summary().number("walks"))
                                .isPositive();
                    });
        }
    }
}
