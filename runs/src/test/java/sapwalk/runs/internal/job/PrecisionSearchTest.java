package sapwalk.runs.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.internal.Binary;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;
import sapwalk.runs.internal.work.Worker;

class PrecisionSearchTest {
    private static Computation search(Parameters parameters, double share) {
        return new BatchAnalysis(BatchExperiment.checked(parameters), Optional.of(new Precision(share, 0)))
                .computation();
    }

    @Test
    void aLongSearchCanBeSavedAfterEveryRangeInAStateThatStaysSmall() {
        Computation search = search(Parameters.parse("{networks: 2, runs: 20, network: {nodes: 20}}"), 0.0001);
        SmallRanges runner = new SmallRanges(400);
        DoubleList shares = new DoubleArrayList();
        int[] saves = {0};
        MemoryStore store = new MemoryStore() {
            @Override
            public void saveIfDue() {
                saves[0]++;
            }
        };

        assertThatThrownBy(() -> search.run(new Context(runner, store, (share, detail) -> shares.add(share))))
                .isInstanceOf(CancellationException.class);

        assertThat(saves[0]).isEqualTo(400);
        assertThat(Binary.toBytes(search::write)).hasSizeLessThan(2000);
        assertThat(shares.getDouble(shares.size() - 1)).isGreaterThan(shares.getDouble(0));
    }

    /** That state had the first 10,000 runs of the first point, and the first 8,000 of the second. */
    @Test
    void theRunsInSavedProgressOfFormatThreeAreNotSimulatedAgain() throws Exception {
        Path stored = Path.of(
                getClass().getResource("/sapwalk/cli/internal/format-3-pilot").toURI());
        Computation search = search(Parameters.read(stored.resolve("params.yaml")), 0.005);
        search.read(afterHeader(stored.resolve("progress/state.bin")), 3);
        SmallRanges runner = new SmallRanges(1);

        assertThatThrownBy(() -> search.run(Context.of(runner))).isInstanceOf(CancellationException.class);

        assertThat(runner.last.point()).isEqualTo(1);
        assertThat(runner.last.from()).isEqualTo(8000);
    }

    /** Skips the file's mark, version and checksum, its empty list of drafts, and the seconds spent. */
    private static DataInput afterHeader(Path state) throws IOException {
        DataInput in = Binary.from(Files.readAllBytes(state));
        in.skipBytes(3 * Integer.BYTES + Long.BYTES + Double.BYTES);
        return in;
    }

    @ParameterizedTest
    @CsvSource({"45, 45 seconds", "1500, 25 minutes", "10800, 3 hours", "432000, 5 days"})
    void theTimeIsSaidInAFittingUnit(double seconds, String words) {
        assertThat(PrecisionSearch.inWords(seconds)).isEqualTo(words);
    }

    /** Does so many ranges, each of one small network or a few runs, and is then cancelled. */
    private static final class SmallRanges implements Runner {
        private int left;
        private RunRange last;

        SmallRanges(int ranges) {
            left = ranges;
        }

        @Override
        public int workers() {
            return 1;
        }

        @Override
        public Duration rangeTime() {
            return Duration.ofMillis(8);
        }

        @Override
        public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
            while (ranges.hasNext()) {
                if (left-- == 0) {
                    throw new CancellationException();
                }
                last = ranges.next();
                listener.finished(new Worker(experiment).run(last));
            }
        }
    }
}
