package sapwalk.runs.internal.work;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import sapwalk.BadInputException;

/** Does units on a pool of threads. Only a few are under way or waiting at a time, so memory stays flat. */
public final class ThreadRunner implements Runner {
    private static final int MAX_THREADS = 4096;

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
    public Duration unitTime() {
        return Duration.ofMillis(250);
    }

    @Override
    public void run(Work work, Units units, Consumer<Outcome> inOrder) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "sapwalk-worker");
            thread.setDaemon(true);
            return thread;
        });
        Map<Thread, Worker> workers = new ConcurrentHashMap<>();
        Deque<Future<Outcome>> pending = new ArrayDeque<>();
        try {
            while (units.hasNext() || !pending.isEmpty()) {
                while (units.hasNext() && pending.size() <= 2 * threads) {
                    Unit unit = units.next();
                    pending.add(pool.submit(
                            () -> workers.computeIfAbsent(Thread.currentThread(), thread -> new Worker(work))
                                    .run(unit)));
                }
                inOrder.accept(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Outcome await(Future<Outcome> outcome) {
        try {
            return outcome.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the batch was interrupted", interrupted);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure);
        }
    }
}
