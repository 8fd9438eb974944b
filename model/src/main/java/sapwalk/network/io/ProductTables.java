package sapwalk.network.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.logging.log4j.LogManager;
import sapwalk.network.io.internal.columns.PairsTable;
import sapwalk.products.internal.io.StockFile;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/**
 * Reads the tables that go with a network, in any encoding, separator and packing that an edge list may have. Every
 * fault is a {@link sapwalk.BadInputException}, and warnings are logged.
 */
public final class ProductTables {
    private ProductTables() {}

    /** Reads product ids with their whole numbers of units, in the order of the file. */
    public static Map<String, Integer> readUnits(Path file) {
        return readStock(file, id -> false);
    }

    /**
     * Reads units as {@link #readUnits} does, from a file that may have both codes and names: it takes the column whose
     * cells are nodes.
     */
    public static Map<String, Integer> readStock(Path file, Predicate<String> isNode) {
        return logged(file, remarks -> StockFile.read(file, isNode, remarks));
    }

    /** Reads pairs of product ids, in the order of the file. */
    public static List<Map.Entry<String, String>> readPairs(Path file) {
        return logged(
                file,
                remarks -> TextFile.read(
                        file, TextFile.Options.usualSheets("pairs|candidates"), remarks, PairsTable::read));
    }

    private static <T> T logged(Path file, Function<Remarks, T> reading) {
        Remarks remarks = new Remarks();
        T result = reading.apply(remarks);
        remarks.warnings()
                .forEach(warning -> LogManager.getLogger(ProductTables.class).warn("{}: {}", file, warning));
        return result;
    }
}
