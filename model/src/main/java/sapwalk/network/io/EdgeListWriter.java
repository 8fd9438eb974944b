package sapwalk.network.io;

import static sapwalk.network.io.NetworkWriter.digits;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sapwalk.internal.SpreadsheetText;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.Cells;

/** Writes {@code source,target,sign} rows. A node without links gets a row to itself with the sign 0. */
final class EdgeListWriter {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}_+-]+");

    private EdgeListWriter() {}

    static void write(SignedNetwork network, char separator, Consumer<String> out) {
        String[] cells = new String[network.nodes()];
        Arrays.setAll(cells, node -> cell(network.id(node)) + separator);
        out.accept("source,target,sign\n".replace(',', separator));
        network.forEachLink(
                (source, target, weight) -> out.accept(cells[source] + cells[target] + digits(weight) + '\n'));
        for (int node = 0; node < cells.length; node++) {
            if (network.positive().degree(node) + network.negative().degree(node) == 0) {
                out.accept(cells[node] + cells[node] + "0\n");
            }
        }
    }

    private static String cell(String id) {
        String text = SpreadsheetText.protect(id);
        return NEEDS_NO_QUOTES.matcher(text).matches() && !Cells.isMissing(text)
                ? text
                : '"' + text.replace("\"", "\"\"") + '"';
    }
}
