package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import sapwalk.internal.Binary;
import sapwalk.params.Parameters;

/**
 * A result folder's {@code sums.bin}, from which its tables can be made again and extended. It has a version and the
 * parameters, and then records in the order of the points: one for each of a point's first networks and, if that is not
 * all of them, one for all together.
 */
public final class KeptSums implements AutoCloseable {
    public static final String FILE = "sums.bin";

    /** In place of a network. */
    public static final int ALL_NETWORKS = -1;

    private static final int MAGIC = 0x53415053;
    private static final int VERSION = 1;

    /**
     * What stands before some packed sums.
     *
     * @param networks of the whole point
     * @param runs on each network
     * @param layout of the registry whose sums were packed
     */
    public record Label(int point, int network, int networks, long runs, long layout) {
        private static final int BYTES = 3 * Integer.BYTES + 2 * Long.BYTES;

        private static Label read(DataInput in) throws IOException {
            return new Label(in.readInt(), in.readInt(), in.readInt(), in.readLong(), in.readLong());
        }
    }

    /**
     * What is kept of a point.
     *
     * @param oneByOne how many of its networks have records of their own
     * @param first the place of its first record among all
     */
    public record Point(Label label, int oneByOne, boolean hasAllTogether, int first) {}

    private final RandomAccessFile file;
    private final String parameters;
    private final LongArrayList offsets = new LongArrayList();
    private final Map<Integer, Point> points = new HashMap<>();

    /** Takes the parameters with each input file standing as its checksum. */
    public static void writeHeader(DataOutput out, Parameters portable) throws IOException {
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        Binary.writeText(out, portable.toYaml());
    }

    public static void writeRecord(OutputStream out, Label label, byte[] sums) throws IOException {
        out.write(ByteBuffer.allocate(Label.BYTES + Integer.BYTES)
                .putInt(label.point())
                .putInt(label.network())
                .putInt(label.networks())
                .putLong(label.runs())
                .putLong(label.layout())
                .putInt(sums.length)
                .array());
        out.write(sums);
    }

    /** Opens a file whose checksum is right. One of a later format is of no use. */
    static Optional<KeptSums> open(Path path) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
            return in.readInt() == MAGIC && in.readInt() == VERSION
                    ? Optional.of(new KeptSums(path, in))
                    : Optional.empty();
        }
    }

    private KeptSums(Path path, DataInputStream in) throws IOException {
        byte[] yaml = Binary.readBytes(in);
        parameters = new String(yaml, UTF_8);
        long size = Files.size(path);
        for (long offset = 3L * Integer.BYTES + yaml.length; offset < size; ) {
            index(Label.read(in), offset + Label.BYTES);
            int length = in.readInt();
            in.skipNBytes(length);
            offset += Label.BYTES + Integer.BYTES + (long) length;
        }
        file = new RandomAccessFile(path.toFile(), "r");
    }

    private void index(Label label, long offset) {
        Point point = points.get(label.point());
        // A point that failed to grow starts again at its earlier size.
        if (point == null
                || point.label().networks() != label.networks()
                || point.label().runs() != label.runs()) {
            point = new Point(label, 0, false, offsets.size());
        }
        // A batch that an earlier sapwalk began lacks the records of its first networks.
        if (label.network() == ALL_NETWORKS || label.network() == point.oneByOne()) {
            boolean all = label.network() == ALL_NETWORKS;
            offsets.add(offset);
            points.put(label.point(), new Point(point.label(), point.oneByOne() + (all ? 0 : 1), all, point.first()));
        }
    }

    String parameters() {
        return parameters;
    }

    public Optional<Point> point(int point) {
        return Optional.ofNullable(points.get(point));
    }

    public byte[] read(Point point, int network) throws IOException {
        file.seek(offsets.getLong(point.first() + (network == ALL_NETWORKS ? point.oneByOne() : network)));
        return Binary.readBytes(file);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
