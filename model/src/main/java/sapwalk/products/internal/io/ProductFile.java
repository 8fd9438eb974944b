package sapwalk.products.internal.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.ProductColumn;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** Reads a table with a row for each product. Every fault is a {@link BadInputException} with its line. */
public final class ProductFile {
    private static final Vocabulary NAMES = Vocabulary.of(
            name -> ProductColumn.isKnown(name) || Cells.plain(name).contains("appeal"));

    private final TextFile text;
    private final Table table;
    private final List<String> names;
    private final Map<ProductColumn, Integer> columns = new EnumMap<>(ProductColumn.class);

    private ProductFile(TextFile text) throws IOException {
        this.text = text;
        table = new Table(text, Separator.AUTO, 1);
        names = Header.read(table, Optional.of(true), NAMES).names();
    }

    public static ProductTable read(Path file) {
        return read(file, ProductRows.OPTIONS);
    }

    /** Reads a file in a code page that is recognised, as that of receipts is. */
    public static ProductTable readBesideReceipts(Path file) {
        return read(file, new TextFile.Options(ProductRows.OPTIONS.sheets(), Optional.empty(), "", true));
    }

    private static ProductTable read(Path file, TextFile.Options options) {
        return TextFile.read(file, options, new Remarks(), text -> new ProductFile(text).readRows(file));
    }

    private ProductTable readRows(Path file) throws IOException {
        Stream.of(ProductColumn.values()).forEach(this::find);
        if (column(ProductColumn.ID)
                .filter(id -> !isEmpty(id) || !columns.containsKey(ProductColumn.NAME))
                .isEmpty()) {
            columns.put(ProductColumn.ID, standInForId());
        }
        text.remarks()
                .note("Took "
                        + columns.entrySet().stream()
                                .map(column -> describe(column.getValue()) + " as the " + word(column.getKey()))
                                .collect(Collectors.joining(", "))
                        + ".");
        ProductRows products =
                ProductRows.read(table, column(ProductColumn.ID).orElseThrow(), this::checkWidth, id -> text.isOwn());
        Map<String, List<String>> others = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            List<String> cells = products.column(column);
            // A scenario may take its appeal from the column of costs.
            if (columns.containsValue(column) && !column(ProductColumn.COST).equals(Optional.of(column))) {
                continue;
            }
            if (names.get(column).isEmpty()) {
                if (!cells.stream().allMatch(String::isEmpty)) {
                    text.remarks().note("Did not use " + describe(column) + ", which has no name.");
                }
            } else if (others.put(names.get(column), cells) != null) {
                throw new BadInputException("two columns are called " + describe(column) + ". Rename one.");
            }
        }
        return new ProductTable(
                file,
                products.ids(),
                IntArrayList.toList(products.rows().stream().mapToInt(row -> (int) row.line())),
                column(ProductColumn.NAME).map(column -> TableRow.column(products.rows(), column)),
                column(ProductColumn.CATEGORY).map(column -> TableRow.column(products.rows(), column)),
                column(ProductColumn.PRICE).map(column -> prices(products, column)),
                column(ProductColumn.COST).flatMap(column -> costs(products, column)),
                column(ProductColumn.UNITS_PER_PURCHASE).map(column -> unitsPerPurchase(products, column)),
                column(ProductColumn.STOCK).map(column -> stock(products, column)),
                others,
                text.isOwn(),
                text.remarks());
    }

    /** Takes the surest name for a meaning. A column that is all empty, as many exports have, comes last. */
    private void find(ProductColumn meaning) {
        Comparator<Integer> sureness =
                Comparator.comparing(this::isEmpty).thenComparing(column -> meaning.rank(names.get(column)));
        List<Integer> found = IntStream.range(0, names.size())
                .filter(column -> meaning.has(names.get(column)) && !(meaning == ProductColumn.STOCK && isFlag(column)))
                .boxed()
                .sorted(sureness)
                .toList();
        if (found.size() > 1 && sureness.compare(found.get(0), found.get(1)) == 0) {
            text.remarks()
                    .warn("Took " + describe(found.get(0)) + " as the " + word(meaning) + ", and not "
                            + describe(found.get(1)) + ". To choose, call just one of them '" + word(meaning) + "'.");
        }
        found.stream().findFirst().ifPresent(column -> columns.put(meaning, column));
    }

    /** Under "Stock", 0 and 1 are units. Under "In stock" or "Available" they are no and yes. */
    private boolean isFlag(int column) {
        boolean flag = Cells.plain(names.get(column)).matches("instock|available")
                && !isEmpty(column)
                && table.sample().stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell -> cell.isEmpty() || Cells.isYes(cell) || Cells.isNo(cell));
        if (flag) {
            text.remarks().note("Did not take " + describe(column) + " as the stock, since it says just yes or no.");
        }
        return flag;
    }

    private boolean isEmpty(int column) {
        return table.sample().stream().allMatch(row -> row.isMissing(column));
    }

    /** pandas and R write the ids without a name, if they are the table's index. */
    private int standInForId() {
        return column(ProductColumn.NAME)
                .or(() -> Optional.of(0).filter(first -> names.get(first).isEmpty()))
                .orElseThrow(() -> new BadInputException("none of the columns " + Words.list(names)
                        + " is known as the id. Start the table with a header, such as 'id,name,price'."));
    }

    /** A cell too many shifts the others, and a price such as 1,50 would be read as two numbers. */
    private void checkWidth(TableRow row) {
        if (row.width() > names.size() && text.isSheet()) {
            text.remarks().warn("Did not use the cells without a heading in " + row.describe() + ".");
        } else if (row.width() > names.size()) {
            throw new BadInputException("the row has " + Words.count(row.width(), "cell") + ", but the header has "
                    + names.size() + ". Name each column, and put quotes around a cell that has the separator in it.");
        }
        if (row.width() == 1 && table.width() > 2) {
            text.remarks()
                    .warn("Took " + row.describe() + " as a product of which only the id is known. If it is a"
                            + " remark, put # before it.");
        }
    }

    private double[] prices(ProductRows products, int column) {
        Amounts amounts = new Amounts(products.column(column), true);
        return numbers(products, column, Double.NaN, cell -> {
            double price = amounts.read(cell);
            if (!(price >= 0)) {
                throw new BadInputException(
                        "the " + (column(ProductColumn.COST).equals(Optional.of(column)) ? "cost " : "price ")
                                + Words.quote(cell) + " in " + describe(column) + " is "
                                + (price < 0 ? "negative" : "not a number")
                                + ". Write a number from 0 up, such as 12.50, or leave the cell empty.");
            }
            return price + 0.0;
        });
    }

    /** Costs are needed for profit only, so a fault in them does not stop a run. */
    private Optional<double[]> costs(ProductRows products, int column) {
        try {
            return Optional.of(prices(products, column));
        } catch (BadInputException fault) {
            text.remarks().warn("Did not use the costs: " + fault.getMessage());
            return Optional.empty();
        }
    }

    private double[] unitsPerPurchase(ProductRows products, int column) {
        Amounts amounts = new Amounts(products.column(column), false);
        return numbers(products, column, Double.NaN, cell -> {
            double units = amounts.readComputed(cell);
            if (!(units > 0)) {
                throw new BadInputException("the units per purchase must be a number above 0, not " + Words.quote(cell)
                        + ". Correct it, or leave the cell empty for 1.");
            }
            return units;
        });
    }

    private int[] stock(ProductRows products, int column) {
        Amounts amounts = new Amounts(products.column(column), false)
                .orAs(new Amounts(
                        column(ProductColumn.PRICE).map(products::column).orElse(List.of()), true));
        String remedy =
                " Correct it or leave the cell empty, or rename " + describe(column) + " if it is not the stock.";
        return Arrays.stream(numbers(products, column, -1, cell -> amounts.units(cell, remedy)))
                .mapToInt(units -> (int) units)
                .toArray();
    }

    private double[] numbers(ProductRows products, int column, double missing, ToDoubleFunction<String> reader) {
        return products.rows().stream()
                .mapToDouble(row -> {
                    text.blame(row.line());
                    return Cells.isMissing(row.cell(column)) ? missing : reader.applyAsDouble(row.cell(column));
                })
                .toArray();
    }

    private Optional<Integer> column(ProductColumn meaning) {
        return Optional.ofNullable(columns.get(meaning));
    }

    private String describe(int column) {
        return names.get(column).isEmpty() ? "column " + (column + 1) : Words.quote(names.get(column));
    }

    private static String word(ProductColumn meaning) {
        return meaning.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
