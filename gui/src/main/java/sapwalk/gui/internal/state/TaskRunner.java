package sapwalk.gui.internal.state;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Does work that may take long, while its caller waits. */
public interface TaskRunner {
    /** Work that names each of its stages as it begins it. */
    interface Task<T> {
        T run(Consumer<String> stages);
    }

    /** Works on the caller's thread, and shows nothing. */
    TaskRunner SILENT = new TaskRunner() {
        @Override
        public <T> T finish(Task<T> work) {
            return work.run(stage -> {});
        }
    };

    /**
     * Returns what the work returns, or throws what it throws.
     *
     * @throws CancellationException if the user would not wait
     */
    <T> T finish(Task<T> work);
}
