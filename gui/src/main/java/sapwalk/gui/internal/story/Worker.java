package sapwalk.gui.internal.story;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Does work that may take long, while its caller waits. */
public interface Worker {
    /** Work that names each of its stages as it begins it. */
    interface Work<T> {
        T carryOut(Consumer<String> stages);
    }

    /** Works on the caller's thread, and shows nothing. */
    Worker SILENT = new Worker() {
        @Override
        public <T> T finish(Work<T> work) {
            return work.carryOut(stage -> {});
        }
    };

    /**
     * Returns what the work returns, or throws what it throws.
     *
     * @throws CancellationException if the user would not wait
     */
    <T> T finish(Work<T> work);
}
