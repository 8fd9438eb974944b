package sapwalk.network.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sapwalk.table.internal.Cells;

/** Two columns whose names mark them as the ends of a link, as in From_Tribe and To_Tribe, or item1 and item2. */
public record EndNames(int source, int target) {
    private static final int WIDEST = 64;

    /** The endings or beginnings by which the two names differ. */
    private static final List<List<String>> MARKS = Stream.of(
                    "source/target src/dst src/tgt src/trg src/dest source/dest source/destination",
                    "from/to 0/1 1/2 a/b u/v i/j x/y head/tail ego/alter sender/receiver sender/recipient rater/ratee",
                    "voter/candidate origin/destination row/col row/column left/right first/second",
                    "antecedents/consequents antecedent/consequent lhs/rhs trustor/trustee")
            .flatMap(line -> Stream.of(line.split(" ", -1)))
            .map(pair -> List.of(pair.split("/", -1)))
            .toList();

    public static Optional<EndNames> in(List<String> header) {
        List<String> names = header.stream().limit(WIDEST).map(Cells::plain).toList();
        // source_id is likelier to be an end than source_name, and item1 likelier than price1.
        List<Predicate<String>> stems = List.of(
                stem -> stem.isEmpty() || (stem.endsWith("id") && ColumnNames.isNode(stem)),
                ColumnNames::isNode,
                stem -> !(ColumnNames.isExtra(stem) || ColumnNames.isKind(stem)) || stem.equals("label"));
        for (Predicate<String> stem : stems) {
            for (List<String> marks : MARKS) {
                Optional<EndNames> found = find(names, marks.get(0), marks.get(1), stem)
                        .filter(ends -> marks.get(0).matches("source|src") || ends.leadTheRow(names));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<EndNames> find(List<String> names, String one, String other, Predicate<String> allowed) {
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            int partner = -1;
            if (name.startsWith(one) && allowed.test(name.substring(one.length()))) {
                partner = names.indexOf(other + name.substring(one.length()));
            }
            String stem = name.substring(0, Math.max(0, name.length() - one.length()));
            if (partner < 0 && name.endsWith(one) && allowed.test(stem)) {
                partner = names.indexOf(stem + other);
            }
            if (partner >= 0) {
                return Optional.of(new EndNames(column, partner));
            }
        }
        return Optional.empty();
    }

    /** After two columns that could be the ends, "from" and "to" may as well be years. */
    private boolean leadTheRow(List<String> names) {
        return names.stream()
                        .limit(Math.min(source, target))
                        .filter(name -> !ColumnNames.isExtra(name) && !ColumnNames.isOfLink(name))
                        .count()
                < 2;
    }
}
