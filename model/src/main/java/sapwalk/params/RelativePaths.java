package sapwalk.params;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.FileErrors;

/** The paths in a parameter file, which go from its folder, so that a project can be moved or shared as a whole. */
final class RelativePaths {
    private RelativePaths() {}

    /** Returns the absolute path that a plain value names, or the value itself if it names none. */
    static @Nullable Object resolve(Path folder, @Nullable Object plain) {
        if (!Domain.isScalar(plain) || Domain.word(plain).isEmpty()) {
            return plain == null ? null : plain.toString();
        }
        String path = String.valueOf(plain);
        try {
            Path asSpelt = folder.resolve(path).toAbsolutePath().normalize();
            // Above a linked folder, .. may mean the parent of its target.
            boolean linked = path.startsWith("..") && !Files.exists(asSpelt) && Files.exists(folder.resolve(path));
            return linked ? real(folder).resolve(path).normalize() : asSpelt;
        } catch (InvalidPathException notAPath) {
            FileErrors.requireNameable(path);
            return plain;
        }
    }

    /** A file that shares only the root with the folder would not move with it, and keeps its absolute path. */
    static String from(Path folder, Path file) {
        Path start = real(folder);
        Path parent = file.getParent();
        Path end = parent == null ? file : real(parent).resolve(file.getFileName());
        boolean related = start.getNameCount() > 0
                && end.startsWith(requireNonNull(start.getRoot()).resolve(start.getName(0)));
        return related ? start.relativize(end).toString().replace(File.separatorChar, '/') : file.toString();
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notThere) {
            return folder.toAbsolutePath().normalize();
        }
    }
}
