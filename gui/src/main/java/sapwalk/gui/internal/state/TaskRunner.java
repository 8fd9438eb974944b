package sapwalk.gui.internal.state;

import java.util.function.Consumer;

/** Runs a task that may take long, while its caller waits. */
public interface TaskRunner {
    /** A task that names each of its stages as it begins it. */
    interface Task<T> {
        T run(Consumer<String> stages);
    }

    /** Runs tasks on the caller's thread, and shows nothing. */
    TaskRunner SILENT = new TaskRunner() {
        @Override
        public <T> T run(Task<T> task) {
            return task.run(stage -> {});
        }
    };

    /** Returns what the task returns, or throws what it throws: a {@code CancellationException} if the user cancels it. */
    <T> T run(Task<T> task);
}
