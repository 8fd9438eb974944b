package sapwalk.network.io.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.TextFile;
import sapwalk.network.io.internal.text.Words;
import sapwalk.params.FileKeys.Separator;

/** A table of products with a whole number of units for each. */
public final class UnitsTable {
    private static final String FORM =
            " Write a row such as 'apples,12' for each product, under the header 'node,stock'.";

    /** 1.000 and 1,000 are one in some countries and a thousand in others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final Table table;
    private int idColumn;
    private int unitsColumn = 1;
    private int width = 2;

    private UnitsTable(Table table) {
        this.table = table;
    }

    public static Map<String, Integer> read(TextFile text) throws IOException {
        UnitsTable units = new UnitsTable(new Table(text, Separator.AUTO, 2));
        units.readPreamble();
        return units.readRows();
    }

    private void readPreamble() {
        List<Row> top = table.sample().stream().limit(Preamble.MOST_ROWS).toList();
        for (int i = 0; i < top.size(); i++) {
            if (takeAsHeader(top.get(i))) {
                table.skip(i + 1);
                return;
            }
        }
        table.skip((int)
                top.stream().limit(top.size() - 1L).takeWhile(this::isTitle).count());
        List<Row> rows = table.sample();
        if (rows.stream().allMatch(row -> Numbers.isNumber(row.cell(0)) && !Numbers.isNumber(row.cell(1)))) {
            idColumn = 1;
            unitsColumn = 0;
        }
    }

    /** A single word is more likely a product whose units are missing. */
    private boolean isTitle(Row row) {
        return table.separator() == Separator.SPACES
                ? row.width() > 2 && !Numbers.isNumber(row.cell(row.width() - 1))
                : row.width() == 1 && row.cell(0).matches("(?s).*\\p{L}.* \\p{L}.*");
    }

    private boolean takeAsHeader(Row row) {
        List<String> names = row.filled();
        int[] units = columns(names, ColumnNames::isUnits);
        int[] ids = columns(names, ColumnNames::isProduct);
        boolean fits = table.separator() != Separator.SPACES || names.size() == table.width();
        if (!fits || names.size() < 2 || names.stream().anyMatch(Numbers::isNumber)) {
            return false;
        }
        if (names.size() == 2 && (units.length > 0 || ids.length > 0)) {
            idColumn = ids.length > 0 ? ids[0] : 1 - units[0];
            unitsColumn = 1 - idColumn;
        } else if (units.length == 1 && ids.length > 0) {
            // Beside a name, a column that says it is an id is the one that the network knows.
            idColumn = Arrays.stream(ids)
                    .filter(i -> !ColumnNames.plain(names.get(i)).endsWith("name"))
                    .findFirst()
                    .orElse(ids[0]);
            unitsColumn = units[0];
        } else {
            return false;
        }
        width = names.size();
        // A title may have such words too, and then the header follows it.
        List<Row> rows = table.sample();
        int next = rows.indexOf(row) + 1;
        return next == rows.size() || rows.get(next).filled().stream().noneMatch(ColumnNames::isUnits);
    }

    private static int[] columns(List<String> names, Predicate<String> meaning) {
        return IntStream.range(0, names.size())
                .filter(i -> meaning.test(names.get(i)))
                .toArray();
    }

    private Map<String, Integer> readRows() throws IOException {
        Map<String, Integer> units = new LinkedHashMap<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            String id = row.cell(idColumn);
            if (row.width() > width || id.isEmpty() || row.cell(unitsColumn).isEmpty()) {
                throw new BadInputException(Words.quote(row.text()) + " is not a product and its units." + FORM);
            }
            if (units.put(id, units(row.cell(unitsColumn))) != null) {
                throw new BadInputException("the product " + Words.quote(id) + " is listed twice. Remove one row.");
            }
        }
        if (units.isEmpty()) {
            throw new BadInputException("it lists no product." + FORM);
        }
        return units;
    }

    private static int units(String cell) {
        if (AMBIGUOUS.matcher(cell).matches()) {
            throw new BadInputException(Words.quote(cell) + " may have decimals or thousands. Write digits alone.");
        }
        double units = Numbers.parse(cell);
        if (units < 0 || units != (int) units) {
            throw new BadInputException("units must be a whole number from 0 to " + Integer.MAX_VALUE + ", not "
                    + Words.quote(cell) + "." + FORM);
        }
        return (int) units;
    }
}
