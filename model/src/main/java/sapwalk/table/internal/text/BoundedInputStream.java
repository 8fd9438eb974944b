package sapwalk.table.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import sapwalk.BadInputException;

/** Unpacked bytes, which may not go past the limits on size. */
final class BoundedInputStream extends FilterInputStream {
    private final long plausible;
    private long total;

    BoundedInputStream(InputStream in, long packed) {
        super(in);
        plausible = plausible(packed);
    }

    static long plausible(long packed) {
        return Math.min(Limits.UNPACKED_BYTES, Math.max(Limits.ALWAYS_UNPACKED, packed * Limits.PACKING_RATIO));
    }

    static void check(long total, long plausible) {
        if (total > Limits.UNPACKED_BYTES) {
            throw Limits.exceeded("it has too many bytes", Limits.UNPACKED_BYTES);
        }
        if (total > plausible) {
            throw new BadInputException("it unpacks to more than " + Limits.PACKING_RATIO
                    + " times its size, which is the limit. If it is the right file, unpack it or save it as CSV.");
        }
    }

    /** Pipes cannot tell. */
    @Override
    public int available() {
        return 0;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        total += Math.max(0, count);
        check(total, plausible);
        return count;
    }

    /** What an archive passes over counts too. */
    @Override
    public long skip(long count) throws IOException {
        return Math.max(0, read(new byte[(int) Math.min(count, 1 << 13)]));
    }
}
