package sapwalk.table.internal.text;

import static sapwalk.table.internal.text.Words.count;

import sapwalk.BadInputException;

/** The sizes past which a file is refused. All are far above real use, and docs/network-files.md lists them. */
public final class Limits {
    static final long UNPACKED_BYTES = 1L << 37;

    /** Past {@link #ALWAYS_UNPACKED} bytes, a file may unpack to this many times its size. Real ones reach 10. */
    static final int PACKING_RATIO = 200;

    static final long ALWAYS_UNPACKED = 1L << 26;

    public static final int LINE_LENGTH = 1 << 24;
    public static final int NESTING = 64;
    public static final int ATTRIBUTES = 1000;
    public static final int NODES = 100_000_000;
    public static final int ROWS = 500_000_000;

    /** Less than any node with an id takes while it is read. */
    private static final int BYTES_PER_NODE = 80;

    private Limits() {}

    /** Checks a number of nodes that a file declares, before any memory is spent on them. */
    public static int declaredNodes(long nodes) {
        if (nodes > NODES) {
            throw exceeded("it declares " + count(nodes, "node"), NODES);
        }
        if (nodes * BYTES_PER_NODE > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException("it declares " + count(nodes, "node") + ", more than fit in Java's heap. If"
                    + " that is right, give Java more, as in SAPWALK_JAVA_OPTS=-Xmx16g.");
        }
        return (int) nodes;
    }

    public static BadInputException exceeded(String what, long limit) {
        return new BadInputException(
                what + ", and the limit is " + Words.number(limit) + ". Check that it is the right file.");
    }
}
