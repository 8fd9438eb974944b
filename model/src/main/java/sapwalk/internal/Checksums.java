package sapwalk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;

/** SHA-256 of what decides a result, in hexadecimal. */
public final class Checksums {
    private Checksums() {}

    public static String ofText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    public static String ofFile(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is a folder or a pipe. Name an ordinary file.");
        }
        try {
            return of(Files.newInputStream(file));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Sums a class with the code that it may call: its jar, or all classes of its folder or source file. */
    public static String ofCodeAround(Class<?> type) {
        Optional<Path> place = placeOf(type);
        if (place.isEmpty() || !Files.isDirectory(place.get())) {
            return place.map(Checksums::ofFile).orElseGet(() -> ofNest(type));
        }
        try (Stream<Path> files = Files.walk(place.get())) {
            return ofText(files.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .map(Checksums::ofFile)
                    .collect(Collectors.joining()));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(place.get(), unreadable);
        }
    }

    /** Returns the file or folder that a class was loaded from, if there is one. */
    public static Optional<Path> placeOf(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(place -> place.getProtocol().equals("file"))
                .map(place -> Path.of(URI.create(place.toString().replace(" ", "%20"))));
    }

    /** Sums a class with its nested classes. It serves those that were compiled in memory, as by jshell. */
    private static String ofNest(Class<?> type) {
        StringBuilder checksums = new StringBuilder();
        for (Class<?> member : type.getNestMembers()) {
            InputStream bytes =
                    member.getResourceAsStream("/" + member.getName().replace('.', '/') + ".class");
            try {
                // Code that cannot be read is taken as new each time.
                checksums.append(bytes == null ? UUID.randomUUID() : of(bytes));
            } catch (IOException unreadable) {
                throw new UncheckedIOException("cannot read the class " + member.getName(), unreadable);
            }
        }
        return ofText(checksums.toString());
    }

    private static String of(InputStream bytes) throws IOException {
        try (DigestInputStream in = new DigestInputStream(bytes, sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new AssertionError(everyJavaHasIt);
        }
    }
}
