package sapwalk.network.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.network.io.internal.table.PairsTable;
import sapwalk.network.io.internal.table.UnitsTable;
import sapwalk.network.io.internal.text.TextFile;

/**
 * Reads the tables that go with a network, in any encoding, separator and packing that an edge list may have. Every
 * fault is a {@link sapwalk.BadInputException}.
 */
public final class ProductTables {
    private ProductTables() {}

    /** Reads product ids with their whole numbers of units, in the order of the file. */
    public static Map<String, Integer> readUnits(Path file) {
        return TextFile.read(file, Optional.empty(), UnitsTable::read);
    }

    /** Reads pairs of product ids, in the order of the file. */
    public static List<Map.Entry<String, String>> readPairs(Path file) {
        return TextFile.read(file, Optional.empty(), PairsTable::read);
    }
}
