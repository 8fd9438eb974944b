package sapwalk.table.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;
import sapwalk.BadInputException;

/** Streams a file's text out of its packing, which is known by its first bytes. */
final class Unpacking {
    static final String UNPACK = ". Unpack it, and name the file that is to be read.";

    private static final int BUFFER = 1 << 16;
    private static final int SIGNATURE = 265;
    private static final String ZIP = "(?s)PK(\3\4|\5\6).*";
    private static final String COMPRESSED = "(?s)(\u001f\u008b|BZh\\d(1AY|\u0017rE)|\u00fd7zXZ).*";

    private final Path file;
    private final Sheets sheets;
    private final Remarks remarks;
    private long packed;
    private boolean isPacked;
    /** The sheet that is read, and then those that are similar to it. */
    private List<String> sheetNames = List.of();

    Unpacking(Path file, Sheets sheets, Remarks remarks) {
        this.file = file;
        this.sheets = sheets;
        this.remarks = remarks;
    }

    /** Tells whether the bytes come out of a packing, which is then to blame if they cannot be read. */
    boolean isPacked() {
        return isPacked;
    }

    /** Returns the name of the sheet, if the file is a workbook. */
    Optional<String> sheet() {
        return sheetNames.stream().findFirst();
    }

    List<String> similarSheets() {
        return sheetNames.stream().skip(1).toList();
    }

    InputStream open() throws IOException {
        packed = Files.isRegularFile(file) ? Files.size(file) : Limits.UNPACKED_BYTES;
        BoundedInputStream.check(packed, packed);
        InputStream in = decompressed(Files.newInputStream(file));
        try {
            String signature = signature(in);
            if (isTar(signature)) {
                isPacked = true;
                String member = Archives.memberOfTar(in, remarks);
                in = decompressed(Archives.fromTar(decompressed(Files.newInputStream(again())), member));
            } else if (signature.matches(ZIP) && !isPacked) {
                isPacked = true;
                in.close();
                in = decompressed(fromZip());
            }
            refuseOtherContainers(signature(in));
            return in;
        } catch (IOException | BadInputException fault) {
            in.close();
            throw fault;
        }
    }

    private InputStream fromZip() throws IOException {
        if (!Archives.isWorkbook(again(), packed)) {
            return Archives.fromZip(file, remarks);
        }
        Workbook workbook = new Workbook(file);
        try {
            sheetNames = workbook.choose(sheets, remarks);
            return workbook;
        } catch (BadInputException fault) {
            workbook.close();
            throw fault;
        }
    }

    private Path again() {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("an archive or a workbook cannot be read from a pipe. Save it as a file.");
        }
        return file;
    }

    /** Browsers sometimes compress a download a second time. */
    private InputStream decompressed(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(new BoundedInputStream(bytes, packed), BUFFER);
        try {
            for (int layer = 0; layer < 2 && signature(in).matches(COMPRESSED); layer++) {
                isPacked = true;
                in = new BufferedInputStream(
                        new BoundedInputStream(Codecs.open(signature(in).charAt(0), in), packed), BUFFER);
            }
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

    private static boolean isTar(String signature) {
        return signature.startsWith("ustar", 257) && signature.indexOf(0) >= 0;
    }

    private static void refuseOtherContainers(String signature) {
        if (signature.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new BadInputException("it is a workbook of the old kind (.xls), or has a password."
                    + " Save the sheet as CSV, or as .xlsx without a password.");
        }
        if (signature.startsWith("PAR1\u0015")) {
            throw new BadInputException(
                    "it is a Parquet file. Convert it to CSV, as with pandas' read_parquet(...).to_csv(...).");
        }
        if (signature.matches("(?s)(7z\u00bc\u00af|Rar!\u001a|\\(\u00b5/\u00fd).*")) {
            throw new BadInputException("it is packed with 7z, rar or zstd" + UNPACK);
        }
        if (signature.matches(ZIP) || signature.matches(COMPRESSED) || isTar(signature)) {
            throw new BadInputException("it is an archive or a workbook inside an archive" + UNPACK);
        }
    }

    /** A class of its own, so that plain text loads none of the libraries. */
    private static final class Codecs {
        private static final int XZ_MEMORY_KB = 1 << 18;

        static InputStream open(char first, InputStream in) throws IOException {
            return switch (first) {
                case 'B' -> new BZip2CompressorInputStream(in, true);
                case '\u00fd' -> new XZInputStream(in, XZ_MEMORY_KB);
                default -> new GzipMembers(in);
            };
        }
    }

    /** All members of a gzip file. The JDK's reader ends in silence at one whose start is cut or damaged. */
    private static final class GzipMembers extends FilterInputStream {
        private final InputStream packed;

        GzipMembers(InputStream packed) throws IOException {
            super(new GzipCompressorInputStream(packed));
            this.packed = packed;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            while (count < 0 && skipPadding()) {
                in = new GzipCompressorInputStream(packed);
                count = in.read(target, offset, length);
            }
            return count;
        }

        /** Tells whether anything follows but the zeros and line ends that tapes and servers add. */
        private boolean skipPadding() throws IOException {
            int next;
            do {
                packed.mark(1);
                next = packed.read();
            } while (next == 0 || next == '\r' || next == '\n');
            packed.reset();
            return next >= 0;
        }
    }
}
