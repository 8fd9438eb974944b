package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.Column;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.Words;

/** Cytoscape's simple interaction format: a source, a relation and any number of targets, or a node alone. */
final class Sif {
    private Sif() {}

    /** Looks for words of their own between two columns of ids, in a table without a header. */
    static boolean fits(Table table, NetworkImport file) {
        List<TableRow> links =
                table.sample().stream().filter(row -> row.width() > 1).toList();
        if (links.isEmpty()
                || links.stream().anyMatch(row -> row.width() == 2)
                || links.get(0).cells().stream().anyMatch(ColumnNames::belongsToEdgeList)) {
            return false;
        }
        Column sources = Column.of(0, "", links);
        Column relations = Column.of(1, "", links);
        Column targets = Column.of(2, "", links);
        Column further = Column.of(3, "", links);
        if (targets.hasNegative() || targets.holdsSignWords() || targets.holdsNumbers() != sources.holdsNumbers()) {
            return false;
        }
        if (file.text().name().matches("(?i).*\\.sif(\\.\\w+)?")) {
            return true;
        }
        boolean signs = relations.holdsSignWords() || (relations.hasNegative() && !sources.holdsNumbers());
        boolean words = signs
                ? file.signs().isSign(links.get(0).cell(1))
                : !relations.holdsNumbers() && relations.repeatsCategories() && sources.sharesValuesWith(targets);
        // A further column that names no known node is more likely a weight or a remark, unless few rows have it.
        boolean usualMarks = table.separator() == Separator.TAB || table.separator() == Separator.SPACES;
        boolean moreTargets = further.sharesValuesWith(sources)
                || further.sharesValuesWith(targets)
                || (usualMarks
                        && further.hasGaps()
                        && (further.firstValues().isEmpty() || further.holdsNumbers() == targets.holdsNumbers()));
        return words && moreTargets && !relations.sharesValuesWith(sources) && !relations.sharesValuesWith(targets);
    }

    static void read(NetworkImport file, Table table) throws IOException {
        file.note("Format: SIF, with signs from the relations in column 2.");
        file.signs().expect(Column.of(1, "", table.sample()).firstValues());
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (row.width() == 2 || row.cell(0).isEmpty()) {
                throw new BadInputException(
                        "a row of SIF is a node alone, or a source, a relation and targets. Correct it.");
            }
            int source = file.node(row.cell(0));
            for (String target : row.filled().subList(Math.min(2, row.width()), row.width())) {
                if (!target.isEmpty()) {
                    file.link(source, file.node(target), sign(row.cell(1), file));
                }
            }
        }
    }

    private static double sign(String relation, NetworkImport file) {
        if (file.signs().isSign(relation) || Cells.isMissing(relation)) {
            return file.signs().read(relation);
        }
        if (file.isLayer()) {
            return 1;
        }
        throw new BadInputException(Words.quote(relation) + " in column 2 is not a sign. "
                + file.signs().howToMap(relation));
    }
}
