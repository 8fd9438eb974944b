package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import sapwalk.BadInputException;

/** Finds the one file of data in a zip or a tar archive. */
final class Archives {
    /** What archives hold beside their data. */
    private static final Pattern PACKAGING =
            Pattern.compile("(?i)__MACOSX/.*|(.*/)?(\\.[^/]*|(readme|licen[cs]e)[^/]*|meta\\.[^/]*)");

    /** KONECT has the links in out.NAME, beside tables of the nodes' and links' attributes. */
    private static final Pattern KONECT_LINKS = Pattern.compile("(.*/)?out\\.[^/]+");

    private static final Pattern KONECT_ATTRIBUTES = Pattern.compile("(.*/)?(ent|rel)\\.[^/]+");

    private Archives() {}

    /** Unpacks a workbook once to no end, so that its size and checksums are checked before memory is spent on it. */
    static boolean isWorkbook(Path file, long packed) throws IOException {
        try (ZipFile zip = open(file)) {
            if (zip.getEntry("META-INF/manifest.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw new BadInputException("it is a workbook, but not .xlsx. Save the sheet as CSV, or as .xlsx.");
            }
            if (zip.getEntry("xl/workbook.xml") == null) {
                return false;
            }
            BoundedInputStream.check(
                    zip.stream()
                            .mapToLong(entry -> Math.min(entry.getSize(), Limits.UNPACKED_BYTES + 1))
                            .sum(),
                    BoundedInputStream.plausible(packed));
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                total += new BoundedInputStream(new Entry(zip, entry), packed)
                        .transferTo(OutputStream.nullOutputStream());
                BoundedInputStream.check(total, BoundedInputStream.plausible(packed));
            }
            return true;
        }
    }

    static InputStream fromZip(Path file, Remarks remarks) throws IOException {
        ZipFile zip = open(file);
        try {
            List<String> names = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            ZipEntry entry = zip.getEntry(member(names, remarks));
            BoundedInputStream.check(entry.getSize(), BoundedInputStream.plausible(Files.size(file)));
            return new Entry(zip, entry);
        } catch (IOException | BadInputException fault) {
            zip.close();
            throw fault;
        }
    }

    /** Reads the whole archive, so that its packing is checked to the end, and closes it. */
    static String memberOfTar(InputStream in, Remarks remarks) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(in)) {
            List<String> names = new ArrayList<>();
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isFile()) {
                    names.add(entry.getName());
                }
            }
            in.transferTo(OutputStream.nullOutputStream());
            return member(names, remarks);
        }
    }

    static InputStream fromTar(InputStream in, String member) throws IOException {
        TarArchiveInputStream tar = new TarArchiveInputStream(in);
        TarArchiveEntry entry = tar.getNextEntry();
        while (entry != null && !entry.getName().equals(member)) {
            entry = tar.getNextEntry();
        }
        return tar;
    }

    private static String member(List<String> names, Remarks remarks) {
        List<String> data = new ArrayList<>(names);
        data.removeIf(name -> names.size() > 1 && PACKAGING.matcher(name).matches());
        List<String> attributes = data.stream().anyMatch(KONECT_LINKS.asMatchPredicate())
                ? data.stream().filter(KONECT_ATTRIBUTES.asMatchPredicate()).toList()
                : List.of();
        data.removeAll(attributes);
        if (data.size() != 1) {
            throw new BadInputException("the archive holds " + Words.count(names.size(), "file") + " ("
                    + Words.list(names) + "), not one" + Unpacking.UNPACK);
        }
        if (!attributes.isEmpty()) {
            remarks.note("Read " + Words.list(data) + " of the archive, and not " + Words.list(attributes) + ".");
        }
        return data.get(0);
    }

    /** Names that are not marked as UTF-8 may be in any code page, and Latin-1 takes every byte. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), ISO_8859_1);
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
}
