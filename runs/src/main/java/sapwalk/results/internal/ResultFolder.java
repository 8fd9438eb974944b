package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.params.Parameters;

/**
 * A folder held for one result. Claiming it locks out other processes, and refuses a folder that holds another result
 * or files that this one would replace.
 */
public final class ResultFolder implements AutoCloseable {
    private static final String LOCK = ".lock";

    /** Whatever a command may write. Files of other names can share the folder. */
    private static final Pattern RESULT_NAMES = Pattern.compile("params\\.yaml|report\\.html|figures|progress"
            + "|(summary|lengths|visits|evolution|network|sales|segments|departures|ticks|concentration|purchases"
            + "|theory|advice).*\\.csv");

    /** Closing any channel on a file drops the process's lock on it, so a second one must not even be opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path realPath;
    private final FileChannel lock;
    private Manifest manifest;

    private ResultFolder(Path path, Path realPath, FileChannel lock, Manifest manifest) {
        this.path = path;
        this.realPath = realPath;
        this.lock = lock;
        this.manifest = manifest;
    }

    /** Creates the folder, or takes up one that holds this same result, finished or not. */
    public static ResultFolder claim(Path path, @Nullable Parameters parameters, Identity identity, int threads) {
        Manifest fresh = new Manifest(false, identity, threads, Instant.now().toString(), 0);
        ResultFolder folder = lock(path, fresh);
        try {
            folder.takeUp(parameters);
            return folder;
        } catch (RuntimeException refusal) {
            folder.close();
            throw refusal instanceof UncheckedIOException unwritable
                    ? FileErrors.cannotWrite(path, requireNonNull(unwritable.getCause()))
                    : refusal;
        }
    }

    private static ResultFolder lock(Path path, Manifest fresh) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Path realPath = path.toRealPath();
            if (HELD_HERE.add(realPath)) {
                FileChannel channel = null;
                try {
                    channel = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (channel.tryLock() != null) {
                        return new ResultFolder(path, realPath, channel, fresh);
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

    private void takeUp(@Nullable Parameters parameters) {
        Optional<Manifest> earlier = Manifest.read(path);
        if (earlier.isEmpty()) {
            requireNothingToReplace();
            manifest.write(path);
        } else {
            manifest.identity()
                    .differenceFrom(earlier.get().identity().settings())
                    .ifPresent(difference -> {
                        throw new BadInputException(path + " holds another result: " + difference
                                + ". Choose another folder with --out, or delete that one.");
                    });
            manifest = earlier.get();
        }
        if (parameters != null && !isComplete()) {
            describe(parameters);
        }
    }

    /** Writes {@code params.yaml}. */
    public void describe(Parameters parameters) {
        AtomicFiles.write(path.resolve("params.yaml"), parameters.toYaml(path).getBytes(UTF_8));
    }

    /** Refuses a folder that is not yet sapwalk's and has any of these files, which only some commands write. */
    public static void requireRoomFor(Path folder, Stream<String> names) {
        if (Manifest.read(folder).isEmpty()) {
            names.map(folder::resolve).forEach(ResultFolder::requireFree);
        }
    }

    private void requireNothingToReplace() {
        try (Stream<Path> files = Files.list(path)) {
            files.filter(file ->
                            RESULT_NAMES.matcher(file.getFileName().toString()).matches())
                    .findFirst()
                    .ifPresent(file -> {
                        throw inTheWay(file);
                    });
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(path, unreadable);
        }
    }

    /** Refuses a file of the user's in the place of a table whose name was not known when the folder was claimed. */
    public static void requireFree(Path table) {
        if (Files.exists(table)
                && !RESULT_NAMES.matcher(String.valueOf(table.getFileName())).matches()) {
            throw inTheWay(table);
        }
    }

    private static BadInputException inTheWay(Path file) {
        return new BadInputException(file + " exists and could be replaced. Choose another folder with --out.");
    }

    public Path path() {
        return path;
    }

    public boolean isComplete() {
        return manifest.complete();
    }

    /** Call this once every table is in place. */
    public void markComplete(int threads, double seconds) {
        manifest = new Manifest(true, manifest.identity(), threads, manifest.started(), seconds);
        manifest.write(path);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot unlock " + path, failure);
        } finally {
            HELD_HERE.remove(realPath);
        }
    }
}
