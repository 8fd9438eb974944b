package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/** Reads small files that the tests spell out. */
final class Samples {
    private Samples() {}

    static LoadedNetwork read(String text, String... assignments) {
        return read(text.getBytes(UTF_8), assignments);
    }

    /** An assignment such as {@code signs={2: -1}} is to the key of that name under {@code network}. */
    static LoadedNetwork read(byte[] bytes, String... assignments) {
        return withFile(bytes, file -> read(file, assignments));
    }

    static LoadedNetwork read(Path file, String... assignments) {
        Parameters parameters = Parameters.defaults().with("network.file", file);
        for (String assignment : assignments) {
            parameters = parameters.withAssignment("network." + assignment);
        }
        return NetworkFiles.read(parameters);
    }

    static <T> T withFile(byte[] bytes, Function<Path, T> use) {
        try {
            Path file = Files.write(Files.createTempFile("sample", ""), bytes);
            try {
                return use.apply(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    static String links(String text, String... assignments) {
        return links(read(text, assignments));
    }

    /** Spells a network as "a+b a-c*2.5 d": its links, with any weight other than 1, and then its isolated nodes. */
    static String links(LoadedNetwork loaded) {
        return links(loaded.network());
    }

    static String links(SignedNetwork network) {
        List<String> parts = new ArrayList<>();
        network.forEachLink((source, target, weight) -> parts.add(network.id(source)
                + (weight > 0 ? "+" : "-")
                + network.id(target)
                + (Math.abs(weight) == 1 ? "" : "*" + NetworkWriter.digits(Math.abs(weight)))));
        IntStream.range(0, network.nodes())
                .filter(node ->
                        network.positive().degree(node) + network.negative().degree(node) == 0)
                .forEach(node -> parts.add(network.id(node)));
        return String.join(" ", parts);
    }

    static AbstractThrowableAssert<?, ? extends Throwable> refusal(String text, String... assignments) {
        return refusal(text.getBytes(UTF_8), assignments);
    }

    static AbstractThrowableAssert<?, ? extends Throwable> refusal(byte[] bytes, String... assignments) {
        return assertThatThrownBy(() -> read(bytes, assignments)).isInstanceOf(BadInputException.class);
    }

    /** Returns the text that a cell of a table of cases spells, with ¶ for a line end and → for a tab. */
    static String text(String cell) {
        return cell.replace('¶', '\n').replace('→', '\t');
    }

    static String[] options(String cell) {
        return cell == null ? new String[0] : cell.split(" & ", -1);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns a zip in which each named file has the same bytes. */
    static byte[] zip(byte[] bytes, String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (String name : names) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }
}
