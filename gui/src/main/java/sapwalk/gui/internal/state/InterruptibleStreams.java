package sapwalk.gui.internal.state;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import sapwalk.internal.Cancellation;
import sapwalk.internal.Threads;

/** Lets work end when its thread is interrupted, as the model's readers and generators do. */
public final class InterruptibleStreams {
    private InterruptibleStreams() {}

    /** Returns one thread for work that may be cancelled. It does not keep Java from ending. */
    public static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(Threads.daemons(name));
    }

    static InputStream input(InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Cancellation.check();
                return in.read(bytes, offset, length);
            }
        };
    }

    public static OutputStream output(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Cancellation.check();
                out.write(bytes, offset, length);
            }
        };
    }
}
