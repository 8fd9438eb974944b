package sapwalk.results.internal;

import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;

/** A file that only grows, and keeps a CRC-32 of itself. Whatever follows its last {@link Mark} is cut off. */
public final class Draft extends OutputStream {
    private static final int BUFFER = 1 << 16;

    /** A length that is on the disk, and the checksum of those bytes. */
    public record Mark(long length, long checksum) {
        public static final Mark START = new Mark(0, 0);

        /** In place of the checksum, for saved progress from before format 3. */
        public static final long UNCHECKED = -1;

        public void write(DataOutput out) throws IOException {
            out.writeLong(length);
            out.writeLong(checksum);
        }

        public static Mark read(DataInput in) throws IOException {
            return new Mark(in.readLong(), in.readLong());
        }
    }

    private final Path file;
    private final Mark saved;
    private final CRC32 checksum = new CRC32();
    private long length;
    private @Nullable FileChannel channel;
    private OutputStream end = nullOutputStream();

    /** To go on with a file that has bytes, ask {@link #isIntact} first. */
    public Draft(Path file, Mark saved) {
        this.file = file;
        this.saved = saved;
        length = saved.length();
    }

    public Path file() {
        return file;
    }

    /** Returns the bytes so far, on the disk or not. */
    public Mark mark() {
        return new Mark(length, checksum.getValue());
    }

    /** Reads the saved bytes, and tells whether they are as they were. Unchecked ones must be text, without a zero. */
    public boolean isIntact() throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) < length) {
            return false;
        }
        boolean hasZero = readUpTo(length);
        return saved.checksum() == Mark.UNCHECKED ? !hasZero : saved.checksum() == checksum.getValue();
    }

    /** Returns a draft that has all of a file. */
    public static Draft of(Path file) throws IOException {
        Draft whole = new Draft(file, new Mark(Files.size(file), 0));
        whole.readUpTo(whole.length);
        return whole;
    }

    /** Returns the checksum as a manifest lists it. */
    String checksum() {
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    static String checksum(byte[] content) {
        return HexFormat.of().toHexDigits((int) Binary.checksum(content));
    }

    private boolean readUpTo(long count) throws IOException {
        boolean hasZero = false;
        byte[] bytes = new byte[BUFFER];
        checksum.reset();
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            for (long left = count; left > 0; left -= BUFFER) {
                int size = (int) Math.min(BUFFER, left);
                in.readFully(bytes, 0, size);
                checksum.update(bytes, 0, size);
                for (int i = 0; saved.checksum() == Mark.UNCHECKED && i < size; i++) {
                    hasZero |= bytes[i] == 0;
                }
            }
        }
        return hasZero;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte});
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        open();
        end.write(bytes, from, count);
        checksum.update(bytes, from, count);
        length += count;
    }

    private FileChannel open() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.truncate(length).position(length);
            end = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER);
        }
        return channel;
    }

    /** Puts all bytes on the disk, and no others. */
    public Mark force() throws IOException {
        if (channel != null || !Files.exists(file) || Files.size(file) > length) {
            FileChannel opened = open();
            end.flush();
            opened.force(false);
        }
        return mark();
    }

    /** Returns a draft of the first bytes, in another file. This one stays whole until saved state names the other. */
    public Draft shortened(long kept, Path other) throws IOException {
        close();
        Draft copy = new Draft(other, Mark.START);
        try (FileChannel in = FileChannel.open(file)) {
            for (long done = 0; done < kept; ) {
                done += in.transferTo(done, kept - done, Channels.newChannel(copy));
            }
        }
        return copy;
    }

    /** A later write opens it again. */
    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel = null;
            end.close();
        }
    }
}
