package sapwalk.runs.internal.work;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.Threads;

/** Does ranges on a pool of threads. Only a few are under way or waiting at a time, so memory stays flat. */
public final class ThreadRunner implements Runner {
    private static final int MAX_THREADS = 4096;

    private static final long PATIENCE_MILLIS = 200;

    private record Pending(RunRange range, Future<RangeResult> result) {}

    private final int threads;

    public ThreadRunner(int threads) {
        this.threads = requireValid(threads);
    }

    public static int requireValid(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
        }
        return threads;
    }

    @Override
    public int workers() {
        return threads;
    }

    @Override
    public Duration rangeTime() {
        return Duration.ofMillis(250);
    }

    @Override
    public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Threads.daemons("sapwalk-worker"));
        Map<Thread, Worker> workers = new ConcurrentHashMap<>();
        Deque<Pending> pending = new ArrayDeque<>();
        // The first range starts alone. Threads that come to new code together would each prepare it for themselves.
        int mostPending = 1;
        try {
            while (ranges.hasNext() || !pending.isEmpty()) {
                while (ranges.hasNext() && pending.size() < mostPending) {
                    RunRange range = ranges.next();
                    pending.add(new Pending(
                            range,
                            pool.submit(() -> workers.computeIfAbsent(
                                            Thread.currentThread(), thread -> new Worker(experiment, scratch))
                                    .run(range))));
                }
                Optional<RangeResult> next = await(pending.element().result());
                mostPending = 2 * threads + 1;
                if (next.isPresent()) {
                    pending.remove();
                    ranges.learn(next.get().pace());
                    listener.finished(next.get());
                } else {
                    listener.waiting(begun(pending, workers.values()));
                }
            }
        } finally {
            stop(pool);
        }
    }

    private static List<RangeProgress> begun(Collection<Pending> pending, Collection<Worker> workers) {
        Stream<RangeProgress> done = pending.stream()
                .filter(each -> each.result().isDone())
                .map(each ->
                        new RangeProgress(each.range(), (double) each.range().count(), 0, 0, 0));
        return Stream.concat(done, workers.stream().flatMap(worker -> worker.progress().stream()))
                .toList();
    }

    /** A worker that went on could write into a folder that is no longer held. Each stops at its next pause. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<RangeResult> await(Future<RangeResult> result) {
        try {
            return Optional.of(result.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the batch was interrupted", interrupted);
        } catch (ExecutionException failure) {
            throw Threads.causeOf(failure);
        }
    }
}
