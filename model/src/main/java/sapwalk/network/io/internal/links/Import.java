package sapwalk.network.io.internal.links;

import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/**
 * The reading of one network file: its text and options, and where its rows and remarks go.
 *
 * @param options the values of the {@link FileKeys}
 */
public record Import(TextFile text, Parameters options, Signs signs, LinkRows rows) {
    public Remarks remarks() {
        return text.remarks();
    }

    public <T> T get(Key<T> key) {
        return options.get(key);
    }

    /** Tells whether the nodes can come from elsewhere, so that a header without links is a network. */
    public boolean mayBeEmpty() {
        return isLayer() || get(ProductKeys.FILE).isPresent();
    }

    /** Tells whether the file holds one layer, and so needs no signs of its own. */
    public boolean isLayer() {
        return get(FileKeys.NEGATIVE_FILE).isPresent();
    }
}
