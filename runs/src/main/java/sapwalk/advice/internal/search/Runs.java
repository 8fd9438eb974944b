package sapwalk.advice.internal.search;

/**
 * A range of run numbers. A run's number is its seed, so the same range gives two networks common random numbers, and
 * another range gives independent ones.
 */
record Runs(long first, long count) {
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
