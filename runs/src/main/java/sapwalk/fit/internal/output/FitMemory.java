package sapwalk.fit.internal.output;

import static sapwalk.table.internal.text.Words.count;

import java.util.OptionalInt;
import sapwalk.BadInputException;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.learn.Learner;
import sapwalk.fit.internal.shop.AppealRows;
import sapwalk.table.internal.text.Words;

/** Estimates a fit's memory before the work begins. The sizes in bytes were measured on generated receipts. */
record FitMemory(long heap) {
    /** The rest of the heap is needed for garbage. */
    private static final double USABLE_SHARE = 0.75;

    private static final int PER_PURCHASE = 40;

    // While the shop is learnt, for each segment.
    private static final int PER_BASKET = 4;
    private static final int PER_ROW_OF_APPEAL = 160;

    // While its scenario is read back and simulated.
    private static final int PER_PRODUCT = 450;
    private static final int PER_APPEAL = 16;
    private static final int PER_APPEAL_AND_THREAD = 72;

    static FitMemory ofThisHeap() {
        return new FitMemory(Runtime.getRuntime().maxMemory());
    }

    /** Throws a {@link BadInputException} if a fit of these training baskets would not fit the heap. */
    void require(Baskets baskets, OptionalInt wanted) {
        int segments = Learner.mostSegments(wanted);
        double rows = new AppealRows(baskets.sales()).count();
        double learning = segments * ((double) PER_BASKET * baskets.count() + PER_ROW_OF_APPEAL * rows);
        double simulating =
                baskets.products() * (PER_PRODUCT + (double) segments * (PER_APPEAL + PER_APPEAL_AND_THREAD));
        double needed = ((double) PER_PURCHASE * baskets.purchases() + Math.max(learning, simulating)) / USABLE_SHARE;
        if (needed > heap) {
            long megabytes = (long) needed >> 20;
            throw new BadInputException("a fit of " + count(baskets.products(), "product") + " in up to "
                    + count(segments, "segment") + " needs a heap of about " + Words.number(megabytes)
                    + " MB, and Java has " + Words.number(heap >> 20) + " MB. Leave out rare products, as with"
                    + " --min-purchases 5, or ask for fewer segments, as with --segments 4. Or give Java more, as in"
                    + " SAPWALK_JAVA_OPTS=-Xmx" + (megabytes / 1024 + 2) + "g sapwalk ...");
        }
    }

    /** Each thread that simulates has its own tables of appeal, and together they get a quarter of the heap. */
    int simulationThreads(int threads, int products, int segments) {
        return (int) Math.max(1, Math.min(threads, heap / 4.0 / PER_APPEAL_AND_THREAD / products / segments));
    }
}
