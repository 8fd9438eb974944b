package sapwalk.network.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.internal.formats.Formats;
import sapwalk.network.io.internal.links.LinkRows;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.products.internal.io.ProductFile;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Sheets;
import sapwalk.table.internal.text.TextFile;

/** Reads one file, or one for each layer, and makes a network of the rows. */
final class NetworkReader {
    private static final String USUAL_SHEETS = "edges?( ?list)?|links?|network|ties|(adjacency ?)?matrix";

    private final Parameters options;
    private final LinkRows rows = new LinkRows();
    private final Remarks remarks = new Remarks();

    private boolean allFilesAreOwn = true;

    private NetworkReader(Parameters options) {
        this.options = options;
    }

    static LoadedNetwork read(Parameters options) {
        Path file = options.get(FileKeys.FILE)
                .orElseThrow(() -> new BadInputException("network.file is not set. Name the network's file there, or"
                        + " that of its positive layer if network.negativeFile is set."));
        NetworkReader reader = new NetworkReader(options);
        Optional<Path> negative = options.get(FileKeys.NEGATIVE_FILE);
        if (negative.isPresent()) {
            reader.readLayers(file, negative.get());
        } else {
            reader.remarks.addAll("", reader.readFile(file, 0));
        }
        if (options.get(FileKeys.FLIP_SIGNS)) {
            reader.rows.flip();
            reader.remarks.note("Flipped every sign (network.flipSigns).");
        }
        if (!reader.allFilesAreOwn) {
            reader.rows.ids().warnOfLookalikes(reader.remarks);
            reader.remarks.count(reader.rows.count(), "row", "Read %s.");
        }
        SignedNetwork network = reader.rows.toNetwork(
                options.get(FileKeys.CONFLICTS), options.get(ProductKeys.FILE).isPresent(), reader.remarks);
        return new LoadedNetwork(
                network, reader.allFilesAreOwn ? List.of() : reader.remarks.notes(), reader.remarks.warnings());
    }

    private void readLayers(Path positive, Path negative) {
        if (positive.equals(negative)) {
            throw new BadInputException("network.file and network.negativeFile are both " + positive
                    + ". Give each layer its own file, or leave network.negativeFile out.");
        }
        remarks.addAll("Positive layer: ", readFile(positive, 1));
        int nodes = rows.ids().size();
        int links = rows.size();
        remarks.addAll("Negative layer: ", readFile(negative, -1));
        if (rows.size() > links && !rows.touchesAny(links, nodes)) {
            remarks.warn("No negative link has a node of the positive layer. Check that both files use the same ids.");
        }
    }

    /** Reads a file with signs of its own if {@code layer} is 0, and otherwise the layer of that sign. */
    private Remarks readFile(Path file, int layer) {
        Remarks said = new Remarks();
        TextFile.Options opening = new TextFile.Options(
                new Sheets(options.get(FileKeys.SHEET), USUAL_SHEETS, FileKeys.SHEET.name(), false),
                options.get(FileKeys.ENCODING),
                FileKeys.ENCODING.name(),
                false);
        return TextFile.read(file, opening, said, text -> {
            allFilesAreOwn &= text.isOwn();
            int first = rows.size();
            Signs signs = new Signs(options.get(FileKeys.SIGNS));
            signs.watchName(text.name());
            Formats.read(new NetworkImport(text, options, signs, rows));
            if (rows.ids().size() == 0) {
                // A network has at least one node, and the other products join it as unlinked ones do.
                Path products = options.get(ProductKeys.FILE)
                        .orElseThrow(() -> new BadInputException("it names no node. Check that it is the right file."));
                rows.ids().node(ProductFile.read(products).ids().get(0));
                said.note("The file has no links, so the nodes are those of products.file.");
            }
            if (layer != 0) {
                rows.makeLayer(first, layer);
            }
            signs.report(said, options.get(FileKeys.FLIP_SIGNS));
            return said;
        });
    }
}
