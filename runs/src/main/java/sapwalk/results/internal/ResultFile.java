package sapwalk.results.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sapwalk.measures.Tables;

/**
 * The one declaration of a file in a result folder. The folder's checks, {@code --json} and the report's list of files
 * all follow from it.
 *
 * <pre>{@code
 * ResultFile SALES = ResultFile.table("sales", "Each product's sales").text("node").numbers("sales,sales_se");
 * }</pre>
 *
 * @param name with its extension
 * @param description what it holds, for the report
 * @param columns those of a table, in order
 */
public record ResultFile(String name, String description, List<Column> columns, Use use) {
    private static final String CSV = ".csv";

    public static final ResultFile PARAMETERS = of("params.yaml", "The scenario, with every parameter in effect");
    public static final ResultFile SUMS = of(KeptSums.FILE, "The sums that --extend builds on");

    /** A cell of a text column stays text though it looks like a number, as a product's id may. */
    public record Column(String name, boolean isText) {}

    /** What a file is for, beyond being read. */
    public enum Use {
        DETAIL,
        /** A small table that {@code --json} prints. */
        SUMMARY,
        /** A long table, of which {@code --json} prints the rows that have a verdict. */
        VERDICTS,
        /** An input for other commands, which a user may correct without damaging the result. */
        EDITABLE
    }

    public static ResultFile of(String name, String description) {
        return new ResultFile(name, description, List.of(), Use.DETAIL);
    }

    /** Takes the name without {@code .csv}. */
    public static ResultFile table(String name, String description) {
        return of(name + CSV, description);
    }

    /** Returns the files that a finished folder has: the declared ones, and then the tables of users' own measures. */
    public static List<ResultFile> inFolder(Path folder, List<ResultFile> declared) {
        Map<String, ResultFile> files = new LinkedHashMap<>();
        Set<String> listed =
                Manifest.read(folder).map(manifest -> manifest.files().keySet()).orElse(Set.of());
        declared.forEach(file -> files.put(file.name(), file));
        // An earlier sapwalk listed no files. Otherwise an unlisted one is a user's.
        files.keySet().removeIf(name -> !listed.isEmpty() && !listed.contains(name));
        listed.stream()
                .filter(name -> name.matches("[\\w-]+\\.csv"))
                .forEach(name -> files.putIfAbsent(name, of(name, "A measure of your own")));
        return files.values().stream()
                .filter(file -> Files.isRegularFile(folder.resolve(file.name())))
                .toList();
    }

    /** Adds columns of text, with commas between their names. */
    public ResultFile text(String names) {
        return with(names, true);
    }

    /** Adds columns of numbers or truth values, with commas between their names. */
    public ResultFile numbers(String names) {
        return with(names, false);
    }

    private ResultFile with(String names, boolean isText) {
        Stream<Column> added = Stream.of(names.split(",", -1)).map(column -> new Column(column, isText));
        return new ResultFile(
                name, description, Stream.concat(columns.stream(), added).toList(), use);
    }

    /** Returns the table without some columns, unless a result has something to put in them. */
    public ResultFile keepIf(boolean filled, String... optional) {
        List<Column> kept = columns.stream()
                .filter(column -> filled || !List.of(optional).contains(column.name()))
                .toList();
        return new ResultFile(name, description, kept, use);
    }

    public ResultFile usedAs(Use purpose) {
        return new ResultFile(name, description, columns, purpose);
    }

    /** Returns the name without {@code .csv}, by which a table is read. */
    public String table() {
        return name.substring(0, name.length() - CSV.length());
    }

    public boolean isText(String column) {
        return columns.contains(new Column(column, true));
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Opens the table for the rows of one point. */
    public Tables.Table open(Tables tables) {
        return tables.open(table(), String.join(",", columnNames()));
    }
}
