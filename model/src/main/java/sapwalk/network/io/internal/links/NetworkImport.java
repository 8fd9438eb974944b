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
public record NetworkImport(TextFile text, Parameters options, Signs signs, LinkRows rows) {
    public Remarks remarks() {
        return text.remarks();
    }

    public void note(String sentence) {
        remarks().note(sentence);
    }

    public void warn(String sentences) {
        remarks().warn(sentences);
    }

    /** Makes this the line that a fault names. */
    public void blame(long line) {
        text.blame(line);
    }

    /** Returns the node with this id, which is added if it is new. */
    public int node(String id) {
        return rows.ids().node(id);
    }

    /** Adds a row, whose weight is NaN if its sign is missing. */
    public void link(int source, int target, double signedWeight) {
        rows.add(source, target, signedWeight);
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
