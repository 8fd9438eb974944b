package sapwalk.fit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import sapwalk.internal.Threads;

/** The threads of a fit. A task writes only to places of its own, so that no result depends on their number. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool;

    public Workers(int threads) {
        this.threads = threads;
        pool = Executors.newFixedThreadPool(threads);
    }

    public int threads() {
        return threads;
    }

    /** Does the tasks from 0 to {@code count - 1}. Each thread makes one tool, and uses it for all of its tasks. */
    public <T> void forEach(int count, Supplier<T> tools, ObjIntConsumer<T> task) {
        AtomicInteger next = new AtomicInteger();
        int stride = 1 + count / (64 * threads);
        Runnable work = () -> {
            T tool = tools.get();
            for (int first = next.getAndAdd(stride); first < count; first = next.getAndAdd(stride)) {
                for (int index = first; index < Math.min(count, first + stride); index++) {
                    task.accept(tool, index);
                }
            }
        };
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (int thread = 0; thread < Math.min(threads, count); thread++) {
            running.add(CompletableFuture.runAsync(work, pool));
        }
        try {
            running.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            next.set(count);
            throw Threads.causeOf(failure);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
