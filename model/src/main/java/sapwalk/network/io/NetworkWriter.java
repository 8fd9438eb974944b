package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.network.SignedNetwork;

/** Writes a network in the format that the file's name asks for. */
final class NetworkWriter {
    /** Other programs would misread a CSV file under one of these names. */
    private static final List<String> NOT_WRITTEN =
            List.of(".gml", ".gexf", ".net", ".paj", ".mtx", ".json", ".xlsx", ".zip", ".bz2", ".xz");

    private NetworkWriter() {}

    static void write(SignedNetwork network, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String format = name.replaceFirst("\\.gz$", "");
        if (Files.isDirectory(file) || NOT_WRITTEN.stream().anyMatch(format::endsWith)) {
            throw new BadInputException("cannot write a network to " + file
                    + ". Name a file that ends in .csv, .tsv or .graphml, with .gz to compress it.");
        }
        try {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFiles.write(file, bytes -> write(network, bytes, format, name.endsWith(".gz")));
        } catch (IOException refused) {
            throw FileErrors.cannotWrite(file, refused);
        } catch (UncheckedIOException refused) {
            throw FileErrors.cannotWrite(file, requireNonNull(refused.getCause()));
        }
    }

    private static void write(SignedNetwork network, OutputStream bytes, String format, boolean gzip)
            throws IOException {
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(gzip ? new GZIPOutputStream(bytes, 1 << 16) : bytes, UTF_8), 1 << 16)) {
            IOConsumer<String> text = out::write;
            if (format.endsWith(".graphml")) {
                GraphMlWriter.write(network, text.asConsumer());
            } else {
                EdgeListWriter.write(network, format.endsWith(".tsv") ? '\t' : ',', text.asConsumer());
            }
        }
    }

    /** Returns digits that read back as the same number, without a fraction where it is whole. */
    static String digits(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
