package sapwalk.gui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;

/** Saves a file so that a failure leaves the old one whole, and is reported. */
final class SavedFiles {
    private SavedFiles() {}

    static void write(Path file, byte[] content) {
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            try {
                Files.write(draft, content);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot write to " + file + ": " + FileErrors.reason(failure) + ". Choose another place.", failure);
        }
    }
}
