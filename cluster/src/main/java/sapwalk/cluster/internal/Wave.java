package sapwalk.cluster.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import sapwalk.runs.internal.sums.Spool;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Scratch;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Units;
import sapwalk.runs.internal.work.Work;
import scala.Tuple2;

/**
 * Tasks that go out together. Their pieces stay on the executors' disks. There the sums of a network that was split are
 * merged, and all is sorted into portions, which the driver fetches one at a time. So its memory does not depend on how
 * many tasks there are.
 */
final class Wave {
    private static final int MERGED_AT_ONCE = 16;

    private final List<Task> tasks = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();

    /** By unit: the first of those before it that lie on the same network and on no other, or itself. */
    private final int[] leaders;

    /** What has gone through one wave, or many. */
    record Traffic(long tasks, long bytesMade, long bytesFetched, Outcome.Pace pace) {
        static final Traffic NONE = new Traffic(0, 0, 0, Outcome.Pace.NONE);

        Traffic plus(Traffic more) {
            return new Traffic(
                    tasks + more.tasks,
                    bytesMade + more.bytesMade,
                    bytesFetched + more.bytesFetched,
                    pace.plus(more.pace));
        }
    }

    /** Takes the next units, for at most so many tasks. */
    Wave(Work work, Units rest, int most) {
        while (tasks.size() < most && rest.hasNext()) {
            List<Unit> next = rest.nextTask();
            tasks.add(new Task(units.size(), next));
            units.addAll(next);
        }
        leaders = new int[units.size()];
        for (int i = 1; i < leaders.length; i++) {
            Unit leader = units.get(leaders[i - 1]);
            Unit unit = units.get(i);
            long perNetwork = work.runsPerNetwork(unit.point());
            boolean together =
                    leader.point() == unit.point() && leader.from() / perNetwork == (unit.to() - 1) / perNetwork;
            leaders[i] = together ? leaders[i - 1] : i;
        }
    }

    Traffic run(JavaSparkContext spark, Order order, Scratch scratch, Runner.Listener listener) throws IOException {
        JavaRDD<Piece> pieces = spark.parallelize(tasks, tasks.size())
                .flatMap(task -> task.pieces(order))
                .persist(StorageLevel.DISK_ONLY());
        List<Piece.Receipt> receipts = pieces.map(Piece::receipt).collect();
        JavaRDD<Piece> sorted = merged(pieces)
                .keyBy(Piece::order)
                .repartitionAndSortWithinPartitions(new Portions(receipts, this::isMergedAway))
                .values();
        long fetched = pass(sorted.toLocalIterator(), scratch, listener);
        // Spark would leave the files until the driver next collects garbage.
        sorted.rdd().cleanShuffleDependencies(false);
        pieces.unpersist(false);
        return new Traffic(
                tasks.size(),
                receipts.stream().mapToLong(Piece.Receipt::bytes).sum(),
                fetched,
                receipts.stream().map(Piece.Receipt::pace).reduce(Outcome.Pace.NONE, Outcome.Pace::plus));
    }

    /** Merges as a tree, so that no executor holds more than a few sums at once. */
    private JavaRDD<Piece> merged(JavaRDD<Piece> pieces) {
        int[] leaderOf = leaders;
        int[] members = new int[leaderOf.length];
        Arrays.stream(leaderOf).forEach(leader -> members[leader]++);
        int largest = Arrays.stream(members).max().orElseThrow();
        if (largest == 1) {
            return pieces;
        }
        JavaRDD<Piece> sums = pieces.filter(piece -> piece.isSums() && members[leaderOf[piece.unit()]] > 1);
        for (long reach = 1; reach < largest; reach *= MERGED_AT_ONCE) {
            long span = reach * MERGED_AT_ONCE;
            int groups = (int) Arrays.stream(members)
                    .filter(count -> count > 1)
                    .mapToLong(count -> (count + span - 1) / span)
                    .sum();
            sums = sums.groupBy(
                            piece -> new Tuple2<>(
                                    leaderOf[piece.unit()], (piece.unit() - leaderOf[piece.unit()]) / span),
                            groups)
                    .map(group -> Piece.merge(group._2()));
        }
        return sums.union(pieces.filter(piece -> !piece.isSums() || members[leaderOf[piece.unit()]] == 1));
    }

    /** Tells whether the piece is sums that go into those of a later unit. */
    private boolean isMergedAway(Piece.Receipt piece) {
        return piece.isSums()
                && piece.unit() + 1 < leaders.length
                && leaders[piece.unit() + 1] == leaders[piece.unit()];
    }

    /** Passes on the outcomes in order, and returns their bytes. */
    private long pass(Iterator<Piece> pieces, Scratch scratch, Runner.Listener listener) throws IOException {
        long bytes = 0;
        Map<String, Tally.Rows> rows = new LinkedHashMap<>();
        while (pieces.hasNext()) {
            Piece piece = pieces.next();
            Unit first = units.get(leaders[piece.unit()]);
            bytes += piece.bytes().length;
            if (piece.isSums()) {
                Outcome outcome = Outcome.fromBytes(
                        new Unit(
                                first.point(),
                                first.from(),
                                units.get(piece.unit()).to()),
                        piece.bytes());
                outcome.tallies().stream()
                        .findFirst()
                        .ifPresent(tally -> tally.rows().addAll(rows.values()));
                rows.clear();
                listener.finished(outcome);
            } else {
                rows.computeIfAbsent(
                                piece.table(),
                                table -> new Tally.Rows(
                                        table,
                                        piece.columns(),
                                        new Spool(() -> scratch.rows(table, first.point(), first.from()))))
                        .text()
                        .write(piece.bytes());
            }
        }
        return bytes;
    }
}
