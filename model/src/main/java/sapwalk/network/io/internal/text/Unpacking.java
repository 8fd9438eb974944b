package sapwalk.network.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import sapwalk.BadInputException;

/** Streams a file's bytes out of gzip or zip, which are known by their first bytes. */
final class Unpacking {
    private static final int BUFFER = 1 << 16;
    private static final int SIGNATURE = 265;
    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "(?s)PK(\3\4|\5\6).*";
    private static final String UNPACK = ". Unpack it, and name the network file that it holds.";
    private static final String WORKBOOK = "it is a spreadsheet workbook. Save the sheet as CSV.";

    /** What archives hold beside their data. */
    private static final Pattern PACKAGING =
            Pattern.compile("(?i)__MACOSX/.*|(.*/)?(\\.[^/]*|(readme|licen[cs]e)[^/]*|meta\\.[^/]*)");

    private Unpacking() {}

    static InputStream open(Path file) throws IOException {
        long packed = Files.isRegularFile(file) ? Files.size(file) : Limits.UNPACKED_BYTES;
        if (packed > Limits.UNPACKED_BYTES) {
            throw Limits.exceeded("it has " + Words.count(packed, "byte"), Limits.UNPACKED_BYTES);
        }
        InputStream in = new BufferedInputStream(new Bounded(Files.newInputStream(file), packed), BUFFER);
        try {
            if (signature(in).matches(ZIP)) {
                in.close();
                in = new BufferedInputStream(new Bounded(onlyEntry(file), packed), BUFFER);
            }
            // Browsers sometimes compress a download a second time.
            for (int layer = 0; layer < 2 && signature(in).startsWith(GZIP); layer++) {
                in = new BufferedInputStream(new Bounded(new GZIPInputStream(in, BUFFER), packed), BUFFER);
            }
            refuseOtherContainers(signature(in));
            return in;
        } catch (IOException | BadInputException fault) {
            in.close();
            throw fault;
        }
    }

    private static String signature(InputStream in) throws IOException {
        in.mark(SIGNATURE);
        String first = new String(in.readNBytes(SIGNATURE), ISO_8859_1);
        in.reset();
        return first;
    }

    private static void refuseOtherContainers(String signature) {
        if (signature.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new BadInputException(WORKBOOK);
        }
        if (signature.startsWith("ustar", 257) && signature.indexOf(0) >= 0) {
            throw new BadInputException("it is a tar archive" + UNPACK);
        }
        if (signature.matches("(?s)(BZh\\d1AY|\u00fd7zXZ|7z\u00bc\u00af|Rar!\u001a|\\(\u00b5/\u00fd).*")) {
            throw new BadInputException("it is packed with bzip2, xz, 7z, rar or zstd, not with gzip or zip" + UNPACK);
        }
        if (signature.matches(ZIP) || signature.startsWith(GZIP)) {
            throw new BadInputException("it is an archive inside an archive" + UNPACK);
        }
    }

    private static InputStream onlyEntry(Path file) throws IOException {
        // Names that are not marked as UTF-8 may be in any code page, and Latin-1 takes every byte.
        ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1);
        try {
            if (zip.getEntry("xl/workbook.xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
                throw new BadInputException(WORKBOOK);
            }
            List<String> names = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            List<String> data = names.size() == 1
                    ? names
                    : names.stream()
                            .filter(PACKAGING.asMatchPredicate().negate())
                            .toList();
            if (data.size() != 1) {
                throw new BadInputException("the zip holds " + Words.count(names.size(), "file") + " ("
                        + Words.list(names) + "), not one" + UNPACK);
            }
            return new Entry(zip, zip.getEntry(data.get(0)));
        } catch (IOException | BadInputException fault) {
            zip.close();
            throw fault;
        }
    }

    /** An entry that checks its checksum, which {@link ZipFile} does not, and closes its archive. */
    private static final class Entry extends CheckedInputStream {
        private final ZipFile zip;
        private final long checksum;

        Entry(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            checksum = entry.getCrc();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            if (count < 0 && getChecksum().getValue() != checksum) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }

    /** Refuses to go past the limits on size. */
    private static final class Bounded extends FilterInputStream {
        private final long plausible;
        private long total;

        Bounded(InputStream in, long packed) {
            super(in);
            plausible = Math.max(Limits.ALWAYS_UNPACKED, packed * Limits.PACKING_RATIO);
        }

        /** Pipes cannot tell, and gzip looks for a further member only if this is above 0. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            total += Math.max(0, count);
            if (total > Limits.UNPACKED_BYTES) {
                throw Limits.exceeded("it unpacks to too many bytes", Limits.UNPACKED_BYTES);
            }
            if (total > plausible) {
                throw new BadInputException("it unpacks to more than " + Limits.PACKING_RATIO
                        + " times its size, which is the limit. If it is a real network, unpack it first.");
            }
            return count;
        }
    }
}
