package sapwalk.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import sapwalk.BadInputException;

/** Puts the file system's refusals in plain words. */
public final class FileErrors {
    private FileErrors() {}

    public static BadInputException cannotRead(Path file, IOException cause) {
        return new BadInputException("cannot read " + file + ": " + reason(cause) + ". Check the path.", cause);
    }

    public static BadInputException cannotWrite(Path path, IOException cause) {
        return new BadInputException(
                "cannot write to " + path + ": " + reason(cause) + ". Choose another place with --out.", cause);
    }

    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
    }
}
