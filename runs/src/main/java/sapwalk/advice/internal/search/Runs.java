package sapwalk.advice.internal.search;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.LongStream;

/**
 * A range of run numbers. A run's number is its seed, so the same range gives two networks common random numbers, and
 * another range gives independent ones.
 */
record Runs(long first, long count) {
    /** Cuts the range into enough parts to keep the threads of the current pool busy. */
    List<Runs> parts() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        long parts = Math.min(count, pool == null ? 1 : 2L * pool.getParallelism());
        return LongStream.range(0, parts)
                .mapToObj(i -> new Runs(first + count * i / parts, count * (i + 1) / parts - count * i / parts))
                .toList();
    }

    /** Hands out ranges that have not been used. */
    static final class Supply {
        /** Past any that {@code sapwalk run} reaches, which therefore checks advice independently. */
        private long next = 1L << 40;

        Runs take(long count) {
            next += count;
            return new Runs(next - count, count);
        }
    }
}
