package sapwalk.runs.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.DataInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.Binary;
import sapwalk.internal.Checksums;
import sapwalk.model.Observer;
import sapwalk.model.User;
import sapwalk.model.internal.engine.Pacer;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.Tally;

/** A run that is saved in its middle, and goes on in another model. */
class LongRunTest {
    private static final Unit RUN = new Unit(0, 0, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{market: {users: 4000, arrivalRate: 9}}",
                "{market: {users: 4000, arrivalRate: 9}, observe: {purchases: true}}",
                "{market: {users: 4000, arrivalRate: 9, stock: 20, restockEvery: 50, popularity: 1}, walk: {substitution: 0.5, browsing: 0.001, stopProbability: 0.02}, observe: {purchases: true}}",
                "{market: {users: 4000, stock: 100}}"
            })
    void itEndsWithTheSumsAndRowsOfAnUnbrokenOne(String scenario) throws IOException {
        Plan plan = Plan.checked(Parameters.parse(scenario).with("networks", 1).with("runs", 1));
        Outcome unbroken = new Worker(plan).run(RUN);
        Scratch scratch = Scratch.in(folder);
        int purchasesBefore = saveAtSecondPause(plan, scratch);
        Counting resumed = new Counting(plan);

        Outcome outcome = new Worker(resumed, scratch).run(RUN);

        assertThat(resumed.purchases + purchasesBefore)
                .isEqualTo(unbroken.tallies().get(0).purchases());
        assertThat(rows(outcome)).isEqualTo(rows(unbroken));
        assertThat(outcome.toBytes()).isEqualTo(unbroken.toBytes());
    }

    @Test
    void aDamagedCheckpointIsPassedOver() throws IOException {
        Plan plan = Plan.checked(Parameters.parse("{networks: 1, runs: 1, market: {users: 4000, stock: 100}}"));
        saveAtSecondPause(plan, Scratch.in(folder));
        byte[] bytes = Files.readAllBytes(folder.resolve("run-0-0.bin"));
        Arrays.fill(bytes, 1000, 2000, (byte) 0);
        Files.write(folder.resolve("run-0-0.bin"), bytes);

        assertThat(new Worker(plan, Scratch.in(folder)).run(RUN).toBytes())
                .isEqualTo(new Worker(plan).run(RUN).toBytes());
    }

    /** Returns the purchases up to there. The run goes on to its end, as it would until a kill. */
    private static int saveAtSecondPause(Plan plan, Scratch scratch) {
        Counting counting = new Counting(plan);
        Instruments instruments = counting.instruments(0, 0);
        instruments.spoolTo(table -> scratch.rows(table, 0, 0));
        RunCheckpoint checkpoint = new RunCheckpoint(scratch.checkpoint(0, 0).orElseThrow(), instruments, scratch);
        IntList purchases = new IntArrayList();
        class Saving implements Observer, Pacer {
            @Override
            public void pause(long run, int usersGone, Binary.Source state) {
                purchases.add((int) counting.purchases);
                if (purchases.size() == 2) {
                    checkpoint.save(state);
                }
            }

            @Override
            public Optional<DataInput> takeSavedRun() {
                return Optional.empty();
            }

            @Override
            public boolean needsTicks() {
                return false;
            }
        }
        instruments.model().addObserver(new Saving());
        instruments.model().simulate(0, 1);
        return purchases.getInt(1);
    }

    private static List<String> rows(Outcome outcome) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Tally.Rows rows : outcome.tallies().get(0).rows()) {
            try (InputStream in = rows.text().drain()) {
                texts.add(Checksums.ofText(new String(in.readAllBytes(), UTF_8)));
            }
        }
        return texts;
    }

    /** Counts the purchases that are really simulated. */
    private static final class Counting implements Work, Observer {
        private final Plan plan;
        private long purchases;

        Counting(Plan plan) {
            this.plan = plan;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public long runs(int point) {
            return 1;
        }

        @Override
        public Instruments instruments(int point, int network) {
            Instruments instruments = plan.instruments(point, network);
            instruments.model().addObserver(this);
            return instruments;
        }

        @Override
        public void bought(User user, int product) {
            purchases++;
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
