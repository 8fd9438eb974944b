package sapwalk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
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

    /** Without a locale, Java can name no file that is not in ASCII, and garbles such arguments. */
    public static void requireNameable(String text) {
        String names = System.getProperty("sun.jnu.encoding", UTF_8.name());
        if (Charset.isSupported(names) && !Charset.forName(names).newEncoder().canEncode(text)) {
            throw new BadInputException(
                    "Java cannot take '" + text + "', since the locale gives it only the characters of " + names
                            + ". Set LC_ALL=C.UTF-8, as the sapwalk launcher does.");
        }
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
