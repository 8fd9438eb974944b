package sapwalk.results.internal;

/** A table lacks what is asked of it. In a folder without checksums, that is the only sign of damage. */
public final class UnreadableTable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UnreadableTable(String message) {
        super(message);
    }
}
