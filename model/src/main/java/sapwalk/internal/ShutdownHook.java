package sapwalk.internal;

/** Something to do if the process is ended, as by Ctrl-C, before this is closed. */
public final class ShutdownHook implements AutoCloseable {
    private final Thread hook;

    public ShutdownHook(Runnable action) {
        hook = new Thread(action);
    }

    public void arm() {
        change(() -> Runtime.getRuntime().addShutdownHook(hook));
    }

    @Override
    public void close() {
        change(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    private static void change(Runnable hooks) {
        try {
            hooks.run();
        } catch (IllegalStateException shuttingDown) {
            // The hooks are running already.
        }
    }
}
