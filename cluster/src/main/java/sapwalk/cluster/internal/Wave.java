package sapwalk.cluster.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;
import scala.Tuple2;

/**
 * Tasks that go out together. Their chunks stay on the executors' disks. There the sums of a network that was split are
 * merged, and all is sorted into portions, which the driver fetches one at a time. So its memory does not depend on how
 * many tasks there are.
 */
final class Wave {
    private static final int MERGED_AT_ONCE = 16;

    private final List<Task> tasks = new ArrayList<>();
    private final List<RunRange> ranges = new ArrayList<>();

    /** By range: the first of those before it that lie on the same network and on no other, or itself. */
    private final int[] leaders;

    /** What has gone through one wave, or many. */
    record Traffic(long tasks, long bytesMade, long bytesFetched, RangeResult.Pace pace) {
        static final Traffic NONE = new Traffic(0, 0, 0, RangeResult.Pace.NONE);

        Traffic plus(Traffic more) {
            return new Traffic(
                    tasks + more.tasks,
                    bytesMade + more.bytesMade,
                    bytesFetched + more.bytesFetched,
                    pace.plus(more.pace));
        }
    }

    /** Takes the next ranges, for at most so many tasks. */
    Wave(Experiment experiment, RangeSplitter rest, int most) {
        while (tasks.size() < most && rest.hasNext()) {
            List<RunRange> next = rest.nextTask();
            tasks.add(new Task(ranges.size(), next));
            ranges.addAll(next);
        }
        leaders = new int[ranges.size()];
        for (int i = 1; i < leaders.length; i++) {
            RunRange leader = ranges.get(leaders[i - 1]);
            RunRange range = ranges.get(i);
            long perNetwork = experiment.runsPerNetwork(range.point());
            boolean together =
                    leader.point() == range.point() && leader.from() / perNetwork == (range.to() - 1) / perNetwork;
            leaders[i] = together ? leaders[i - 1] : i;
        }
    }

    Traffic run(JavaSparkContext spark, ShippedExperiment shipped, ScratchFiles scratch, Runner.Listener listener)
            throws IOException {
        JavaRDD<Chunk> chunks = spark.parallelize(tasks, tasks.size())
                .flatMap(task -> task.chunks(shipped))
                .persist(StorageLevel.DISK_ONLY());
        List<Chunk.Header> headers = chunks.map(Chunk::header).collect();
        JavaRDD<Chunk> sorted = merged(chunks)
                .keyBy(Chunk::order)
                .repartitionAndSortWithinPartitions(new ChunkPartitioner(headers, this::isMergedAway))
                .values();
        long fetched = pass(sorted.toLocalIterator(), scratch, listener);
        // Spark would leave the files until the driver next collects garbage.
        sorted.rdd().cleanShuffleDependencies(false);
        chunks.unpersist(false);
        return new Traffic(
                tasks.size(),
                headers.stream().mapToLong(Chunk.Header::bytes).sum(),
                fetched,
                headers.stream().map(Chunk.Header::pace).reduce(RangeResult.Pace.NONE, RangeResult.Pace::plus));
    }

    /** Merges as a tree, so that no executor holds more than a few sums at once. */
    private JavaRDD<Chunk> merged(JavaRDD<Chunk> chunks) {
        int[] leaderOf = leaders;
        int[] members = new int[leaderOf.length];
        Arrays.stream(leaderOf).forEach(leader -> members[leader]++);
        int largest = Arrays.stream(members).max().orElseThrow();
        if (largest == 1) {
            return chunks;
        }
        JavaRDD<Chunk> sums = chunks.filter(chunk -> chunk.isSums() && members[leaderOf[chunk.range()]] > 1);
        for (long reach = 1; reach < largest; reach *= MERGED_AT_ONCE) {
            long span = reach * MERGED_AT_ONCE;
            int groups = (int) Arrays.stream(members)
                    .filter(count -> count > 1)
                    .mapToLong(count -> (count + span - 1) / span)
                    .sum();
            sums = sums.groupBy(
                            chunk -> new Tuple2<>(
                                    leaderOf[chunk.range()], (chunk.range() - leaderOf[chunk.range()]) / span),
                            groups)
                    .map(group -> Chunk.merge(group._2()));
        }
        return sums.union(chunks.filter(chunk -> !chunk.isSums() || members[leaderOf[chunk.range()]] == 1));
    }

    /** Tells whether the chunk is sums that go into those of a later range. */
    private boolean isMergedAway(Chunk.Header chunk) {
        return chunk.isSums()
                && chunk.range() + 1 < leaders.length
                && leaders[chunk.range() + 1] == leaders[chunk.range()];
    }

    /** Passes on the results in order, and returns their bytes. */
    private long pass(Iterator<Chunk> chunks, ScratchFiles scratch, Runner.Listener listener) throws IOException {
        long bytes = 0;
        Map<String, RowBuffer> rows = new LinkedHashMap<>();
        while (chunks.hasNext()) {
            Chunk chunk = chunks.next();
            RunRange first = ranges.get(leaders[chunk.range()]);
            bytes += chunk.bytes().length;
            if (chunk.isSums()) {
                RunRange range = new RunRange(
                        first.point(), first.from(), ranges.get(chunk.range()).to());
                listener.finished(RangeResult.fromBytes(range, chunk.bytes(), List.copyOf(rows.values())));
                rows.clear();
            } else {
                String table = chunk.table();
                Supplier<Path> file = () -> scratch.rows(table, first.point(), first.from());
                rows.computeIfAbsent(table, name -> new RowBuffer(name, chunk.columns(), file))
                        .write(chunk.bytes());
            }
        }
        return bytes;
    }
}
