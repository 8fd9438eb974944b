package sapwalk.network.io.internal.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys.Separator;
import sapwalk.params.Parameters;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** A table with two products in each row. */
public final class PairsTable {
    private static final String FORM =
            " Write a row such as 'tea,milk' for each pair, under the header 'source,target'.";

    private PairsTable() {}

    public static List<Map.Entry<String, String>> read(TextFile text) throws IOException {
        Table table = new Table(text, Separator.AUTO, 2);
        Header header = Header.read(
                table, Optional.empty(), ColumnNames.vocabulary(Parameters.defaults(), new Signs(Map.of()), false));
        List<String> names = header.names();
        for (TableRow row : header.titles()) {
            // A single word is more likely half a pair.
            if (names.isEmpty() && row.width() == 1 && !row.cell(0).contains(" ")) {
                text.blame(row.line());
                throw notAPair(row);
            }
        }
        Optional<EndNames> ends = EndNames.in(names);
        int source = ends.map(EndNames::source).orElse(0);
        int target = ends.map(EndNames::target).orElse(1);
        int width = ends.isPresent() ? names.size() : 2;
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (row.width() > width
                    || row.cell(source).isEmpty()
                    || row.cell(target).isEmpty()) {
                throw notAPair(row);
            }
            pairs.add(Map.entry(row.cell(source), row.cell(target)));
        }
        if (pairs.isEmpty()) {
            throw new BadInputException("it lists no pair." + FORM);
        }
        return pairs;
    }

    private static BadInputException notAPair(TableRow row) {
        return new BadInputException(Words.quote(row.text()) + " is not a pair of products." + FORM);
    }
}
