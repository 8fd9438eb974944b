package sapwalk.results.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;

/** Keeps other processes out of a result folder. */
final class FolderLock implements AutoCloseable {
    static final String FILE = ".lock";

    /** Closing any channel on a file drops the process's lock on it, so a second one must not even be opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path realPath;
    private final FileChannel channel;

    private FolderLock(Path realPath, FileChannel channel) {
        this.realPath = realPath;
        this.channel = channel;
    }

    /** Creates the folder if there is none. */
    static FolderLock on(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Path realPath = path.toRealPath();
            if (HELD_HERE.add(realPath)) {
                FileChannel channel;
                try {
                    channel = FileChannel.open(path.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (channel.tryLock() != null) {
                        return new FolderLock(realPath, channel);
                    }
                } catch (IOException unwritable) {
                    HELD_HERE.remove(realPath);
                    throw unwritable;
                }
                HELD_HERE.remove(realPath);
                channel.close();
            }
        } catch (IOException unwritable) {
            throw FileErrors.cannotWrite(path, unwritable);
        }
        throw new BadInputException(
                "another sapwalk is running in " + path + ". Wait for it, or choose another folder with --out.");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot unlock " + realPath, failure);
        } finally {
            HELD_HERE.remove(realPath);
        }
    }
}
