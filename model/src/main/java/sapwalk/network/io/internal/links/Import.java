package sapwalk.network.io.internal.links;

import sapwalk.network.io.internal.text.TextFile;
import sapwalk.params.FileKeys;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/**
 * The reading of one network file: its text and options, and where its rows and remarks go.
 *
 * @param options the values of the {@link FileKeys}
 */
public record Import(TextFile text, Parameters options, Signs signs, LinkRows rows, Remarks remarks) {
    public <T> T get(Key<T> key) {
        return options.get(key);
    }

    /** Tells whether the file holds one layer, and so needs no signs of its own. */
    public boolean isLayer() {
        return get(FileKeys.NEGATIVE_FILE).isPresent();
    }
}
