package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.measures.RunMeans;
import sapwalk.measures.Tables;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** What a batch makes of a program's own agents and measures. */
class OutsideCodeTest {
    private static final Parameters SEVEN =
            Parameters.parse("{runs: 200, network: {file: seven.csv}, walk: {pruningProbability: 0}}", Folders.PARAMS);

    /** Sales by step, to be compared with the lengths. */
    private static final class Steps implements Measure {
        private final RunMeans reached;

        Steps(Ledger ledger) {
            reached = ledger.means("lengths");
        }

        @Override
        public void bought(User user, int product) {
            reached.add(user.purchases() - 1, 1);
        }

        @Override
        public void write(Tables tables) {
            Tables.Table table = tables.open("steps", "step,users");
            IntStream.range(0, reached.size())
                    .forEach(step -> table.row(step, reached.get(step).value()));
            tables.summarise("second", reached.get(1));
        }
    }

    @TempDir
    Path folder;

    @Test
    void aKilledRunIsCountedAndItsUsersHaveAReasonOfTheirOwn() {
        Results results = Batch.of(SEVEN)
                .withSetUp(model -> model.addAgent(1, state -> {
                    if (model.run() == 77) {
                        state.kill();
                    }
                }))
                .run();

        assertThat(results.summary().number("walks")).isEqualTo(200);
        assertThat(results.rows("lengths").get(1).number("count")).isEqualTo(1);
        assertThat(results.rows("departures"))
                .filteredOn(row -> row.number("users") > 0)
                .extracting(row -> row.text("reason") + " " + row.text("users"))
                .containsExactly("dead_end 199", "cut_short 1");
    }

    @Test
    void anAbandonedRunFailsTheBatch() {
        Batch batch = Batch.of(SEVEN)
                .withSetUp(model -> model.addObserver(new Observer() {
                    @Override
                    public void runStarted(SapModel started) {
                        if (started.run() == 77) {
                            started.finish();
                        }
                    }
                }));

        assertThatThrownBy(() -> batch.runInto(folder)).hasMessageContaining("came to an end");
        assertThatThrownBy(() -> Results.read(folder)).hasMessageContaining("no finished result");
    }

    @Test
    void aMeasureGetsItsTableAtEachPointOnAnyNumberOfThreads() throws IOException {
        Batch batch = Batch.of(Parameters.parse("{runs: 300, network: {nodes: 50}, sweep: {networks: [1, 5]}}"))
                .withMeasure(Steps::new);

        Results results = batch.withThreads(1).runInto(folder.resolve("one"));
        batch.withThreads(3).runInto(folder.resolve("three"));

        assertThat(Folders.tables(folder.resolve("three"))).isEqualTo(Folders.tables(folder.resolve("one")));
        List<Row> evolution = results.rows("evolution");
        assertThat(results.rows("steps")).hasSameSizeAs(evolution);
        for (int i = 0; i < evolution.size(); i++) {
            Row row = results.rows("steps").get(i);
            assertThat(row.number("users") * 300 * row.number("networks"))
                    .isCloseTo(evolution.get(i).number("walks"), within(1e-9));
        }
        assertThat(results.summary().number("second"))
                .isEqualTo(evolution.get(1).number("walks") / 300);
    }

    @Test
    void aMeasureNeverReplacesAFileOfTheUsers() throws IOException {
        Path own = Files.writeString(folder.resolve("steps.csv"), "mine");

        assertThatThrownBy(() -> Batch.of(SEVEN).withMeasure(Steps::new).runInto(folder))
                .hasMessageContaining("steps.csv exists");
        assertThat(own).hasContent("mine");
    }
}
