package sapwalk.runs.internal.sums;

import java.math.BigInteger;
import java.util.Arrays;

/** Whole numbers in as few bytes as they need, seven bits to a byte. Most sums are small. */
final class Varints {
    private byte[] bytes;

    /** Where the next number is written, or read. */
    private int at;

    Varints() {
        this(new byte[256]);
    }

    Varints(byte[] written) {
        bytes = written;
    }

    void add(long value) {
        makeRoom(10);
        // The sign goes in the lowest bit.
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at++] = (byte) rest;
    }

    void add(BigInteger value) {
        byte[] digits = value.toByteArray();
        add(digits.length);
        makeRoom(digits.length);
        System.arraycopy(digits, 0, bytes, at, digits.length);
        at += digits.length;
    }

    /** Writes the bytes that {@link #add(BigInteger)} would, for a number of 65 to 128 bits with its sign. */
    void add128(long upperHalf, long lowerHalf) {
        int upperBytes = (Long.SIZE - Long.numberOfLeadingZeros(upperHalf ^ (upperHalf >> 63))) / Byte.SIZE + 1;
        add(upperBytes + Long.BYTES);
        makeRoom(2 * Long.BYTES);
        addBytes(upperHalf, upperBytes);
        addBytes(lowerHalf, Long.BYTES);
    }

    private void addBytes(long value, int count) {
        for (int place = count - 1; place >= 0; place--) {
            bytes[at++] = (byte) (value >> (Byte.SIZE * place));
        }
    }

    private void makeRoom(int count) {
        if (at + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (at + count));
        }
    }

    long next() {
        long bits = 0;
        for (int shift = 0; ; shift += 7) {
            byte seven = bytes[at++];
            bits |= (seven & 0x7fL) << shift;
            if (seven >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
    }

    int nextInt() {
        return Math.toIntExact(next());
    }

    BigInteger nextBig() {
        int length = nextInt();
        at += length;
        return new BigInteger(bytes, at - length, length);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, at);
    }
}
