package sapwalk.runs.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.params.Parameters;

class RangeSplitterTest {
    /** A cluster on which an effort of 1 takes two microseconds. */
    private record Cluster(int workers) implements Runner {
        @Override
        public Duration rangeTime() {
            return Duration.ofSeconds(3);
        }

        @Override
        public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
            throw new UnsupportedOperationException();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {networks: 2, runs: 100, sweep: {walk.pruningProbability: [0.5, 0.75, 1]}}           | 1
            {networks: 1, runs: 10, sweep: {seed: {from: 1, to: 3000, step: 1}}}                 | 27
            {networks: 100, runs: 100000, sweep: {walk.stopProbability: {from: 0, to: 0.5, step: 0.01}}} | 1000
            {networks: 5, runs: 50, sweep: {market.users: [1, 1000000, 10]}}                     | 270
            """)
    void tasksCoverEveryRunAndStayNearTheirLength(String scenario, int mostTasks) {
        BatchExperiment experiment = BatchExperiment.checked(Parameters.parse(scenario));
        Iterator<RunRange> all = IntStream.range(0, experiment.size())
                .mapToObj(point -> new RunRange(point, 0, experiment.runs(point)))
                .iterator();
        RangeSplitter ranges = new RangeSplitter(experiment, all, new Cluster(150));
        long[] next = new long[experiment.size()];
        int tasks = 0;
        while (ranges.hasNext()) {
            double users = 0;
            for (RunRange range : ranges.nextTask()) {
                assertThat(range.from()).isEqualTo(next[range.point()]);
                next[range.point()] = range.to();
                long perNetwork = experiment.runsPerNetwork(range.point());
                assertThat(range.isWholeNetworksOf(experiment)
                                || range.from() / perNetwork == (range.to() - 1) / perNetwork)
                        .isTrue();
                users += (double) (range.to() - range.from())
                        * experiment.effort(range.point()).ofRun();
            }
            assertThat(2e-6 * users).as("seconds").isLessThan(3.5);
            if (++tasks % 300 == 0) {
                ranges.learn(new RangeResult.Pace(1, 2000));
            }
        }
        assertThat(tasks).isLessThanOrEqualTo(mostTasks);
        assertThat(next)
                .containsExactly(IntStream.range(0, experiment.size())
                        .mapToLong(experiment::runs)
                        .toArray());
    }
}
