package sapwalk.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that, whenever the process or the disk gives out, it is either the old one or the whole new one. */
public final class AtomicFiles {
    /** What a file is to hold. */
    public interface Content {
        /** May close the stream. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** A name this long still fits in 255 bytes with a draft's prefix and suffix. */
    private static final int LONGEST_NAME = 80;

    private AtomicFiles() {}

    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** Throws an {@link UncheckedIOException} that names the file. */
    public static void write(Path file, Content content) {
        Path draft = draftOf(file);
        // Ctrl-C ends the process without running any finally block.
        try (ShutdownHook hook = new ShutdownHook(() -> draft.toFile().delete())) {
            hook.arm();
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                    content.writeTo(out);
                }
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(false);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + file, failure);
        }
    }

    /** A draft has the same name at each attempt, so the next attempt replaces one that a killed process left. */
    private static Path draftOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(
                "." + (name.length() > LONGEST_NAME ? Integer.toHexString(name.hashCode()) : name) + ".part");
    }
}
