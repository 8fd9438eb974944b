package sapwalk.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Writes and reads the arrays, lists, maps and text of saved state. Each is stored after its length. */
public final class Binary {
    private Binary() {}

    public static void writeInts(DataOutput out, int[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        writeBytes(out, bytes.array());
    }

    public static int[] readInts(DataInput in) throws IOException {
        byte[] bytes = readBytes(in);
        int[] values = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(values);
        return values;
    }

    public static void writeLongs(DataOutput out, long[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length);
        bytes.asLongBuffer().put(values);
        writeBytes(out, bytes.array());
    }

    public static long[] readLongs(DataInput in) throws IOException {
        byte[] bytes = readBytes(in);
        long[] values = new long[bytes.length / Long.BYTES];
        ByteBuffer.wrap(bytes).asLongBuffer().get(values);
        return values;
    }

    public static void writeDoubles(DataOutput out, double[] values) throws IOException {
        writeLongs(
                out, Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
    }

    public static double[] readDoubles(DataInput in) throws IOException {
        return Arrays.stream(readLongs(in))
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
    }

    /** Unlike {@link DataOutput#writeUTF}, takes text of any length. */
    public static void writeText(DataOutput out, String text) throws IOException {
        writeBytes(out, text.getBytes(UTF_8));
    }

    public static String readText(DataInput in) throws IOException {
        return new String(readBytes(in), UTF_8);
    }

    public static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    public static <T> void writeList(DataOutput out, Collection<T> values, Encoder<T> encoder) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            encoder.write(value, out);
        }
    }

    public static <T> List<T> readList(DataInput in, Decoder<T> decoder) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(decoder.read(in));
        }
        return values;
    }

    public static <T> void writeMap(DataOutput out, Map<String, T> values, Encoder<T> encoder) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, T> entry : values.entrySet()) {
            writeText(out, entry.getKey());
            encoder.write(entry.getValue(), out);
        }
    }

    public static <T> Map<String, T> readMap(DataInput in, Decoder<T> decoder) throws IOException {
        Map<String, T> values = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(readText(in), decoder.read(in));
        }
        return values;
    }

    /** Returns what the source writes. */
    public static byte[] toBytes(Source source) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            source.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static DataInput from(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    public static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }

    /** Writes one value of a list or a map. */
    public interface Encoder<T> {
        void write(T value, DataOutput out) throws IOException;
    }

    /** Reads one value of a list or a map. */
    public interface Decoder<T> {
        T read(DataInput in) throws IOException;
    }

    /** Something that can write itself. */
    public interface Source {
        void writeTo(DataOutput out) throws IOException;
    }

    /** Something that can restore itself from what a {@link Source} wrote. */
    public interface Sink {
        void readFrom(DataInput in) throws IOException;
    }
}
