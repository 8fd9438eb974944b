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
import sapwalk.measures.Measure;
import sapwalk.model.Observer;
import sapwalk.model.User;
import sapwalk.model.internal.engine.Pacer;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.sums.SumRegistry;

/** A run that is saved in its middle, and goes on in another model. */
class LongRunTest {
    private static final RunRange RUN = new RunRange(0, 0, 1);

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
        BatchExperiment experiment = BatchExperiment.checked(
                Parameters.parse(scenario).with("networks", 1).with("runs", 1));
        RangeResult unbroken = new Worker(experiment).run(RUN);
        ScratchFiles scratch = ScratchFiles.in(folder);
        int purchasesBefore = saveAtSecondPause(experiment, scratch);
        Counting resumed = new Counting(experiment);

        RangeResult result = new Worker(resumed, scratch).run(RUN);

        assertThat(resumed.purchases + purchasesBefore)
                .isEqualTo(unbroken.sums().purchases());
        assertThat(rows(result)).isEqualTo(rows(unbroken));
        assertThat(result.toBytes()).isEqualTo(unbroken.toBytes());
    }

    @Test
    void aDamagedCheckpointIsPassedOver() throws IOException {
        BatchExperiment experiment =
                BatchExperiment.checked(Parameters.parse("{networks: 1, runs: 1, market: {users: 4000, stock: 100}}"));
        saveAtSecondPause(experiment, ScratchFiles.in(folder));
        byte[] bytes = Files.readAllBytes(folder.resolve("run-0-0.bin"));
        Arrays.fill(bytes, 1000, 2000, (byte) 0);
        Files.write(folder.resolve("run-0-0.bin"), bytes);

        assertThat(new Worker(experiment, ScratchFiles.in(folder)).run(RUN).toBytes())
                .isEqualTo(new Worker(experiment).run(RUN).toBytes());
    }

    /** Returns the purchases up to there. The run goes on to its end, as it would until a kill. */
    private static int saveAtSecondPause(BatchExperiment experiment, ScratchFiles scratch) {
        Counting counting = new Counting(experiment);
        MeasuredModel measuredModel = counting.measuredModel(0, 0);
        measuredModel.sums().beginRows(table -> scratch.rows(table, 0, 0));
        RunCheckpoint checkpoint = new RunCheckpoint(scratch.checkpoint(0, 0).orElseThrow(), measuredModel);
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
        measuredModel.model().addObserver(new Saving());
        measuredModel.model().simulate(0, 1);
        return purchases.getInt(1);
    }

    private static List<String> rows(RangeResult result) throws IOException {
        List<String> texts = new ArrayList<>();
        for (RowBuffer rows : result.rows()) {
            try (InputStream in = rows.drain()) {
                texts.add(Checksums.ofText(new String(in.readAllBytes(), UTF_8)));
            }
        }
        return texts;
    }

    /** Counts the purchases that are really simulated. */
    private static final class Counting implements Experiment, Observer {
        private final BatchExperiment experiment;
        private long purchases;

        Counting(BatchExperiment experiment) {
            this.experiment = experiment;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public Parameters parameters() {
            return experiment.parameters();
        }

        @Override
        public Parameters point(int point) {
            return experiment.point(point);
        }

        @Override
        public List<Measure> measures(int point, SumRegistry registry) {
            return experiment.measures(point, registry);
        }

        @Override
        public MeasuredModel measuredModel(int point, int network) {
            MeasuredModel measuredModel = experiment.measuredModel(point, network);
            measuredModel.model().addObserver(this);
            return measuredModel;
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
