package sapwalk.report.internal.walks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.report.internal.number.Interval;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/**
 * One point of a finished batch.
 *
 * @param label what a legend calls it
 */
public record Setting(String label, Results results, Parameters point) {
    /** Returns a new reader for each setting, fed with its rows of a table. Each file is read once. */
    public static <R extends Consumer<Row>> List<R> read(List<Setting> settings, String table, Supplier<R> newReader) {
        List<R> readers = Stream.generate(newReader).limit(settings.size()).toList();
        Map<Results, Map<List<String>, R>> wanted = new LinkedHashMap<>();
        for (int i = 0; i < settings.size(); i++) {
            Setting setting = settings.get(i);
            List<String> cells = setting.results.parameters().sweptKeys().stream()
                    .map(setting.point::text)
                    .toList();
            wanted.computeIfAbsent(setting.results, results -> new HashMap<>()).put(cells, readers.get(i));
        }
        wanted.forEach((results, byCells) -> {
            if (results.has(table)) {
                feed(results, table, byCells);
            }
        });
        return readers;
    }

    private static void feed(Results results, String table, Map<List<String>, ? extends Consumer<Row>> byCells) {
        List<Key<?>> swept = results.parameters().sweptKeys();
        results.forEachRow(table, row -> {
            List<String> cells = new ArrayList<>(swept.size());
            swept.forEach(key -> cells.add(row.text(key.name())));
            Consumer<Row> reader = byCells.get(cells);
            if (reader != null) {
                reader.accept(row);
            }
        });
    }

    /** Returns each setting's rows of a small table; none where it has no such table. */
    public static List<List<Row>> rows(List<Setting> settings, String table) {
        return read(settings, table, Rows::new).stream().map(read -> read.rows).toList();
    }

    public List<Row> rows(String table) {
        return rows(List.of(this), table).get(0);
    }

    public Setting labelled(String name) {
        return new Setting(name, results, point);
    }

    /** Returns how many independent units are behind its standard errors. */
    public long units() {
        return Ratio.units(point);
    }

    /** Reads an estimate in one of its rows. */
    public Interval interval(Row row, String column) {
        return Interval.of(row, column, units());
    }

    private static final class Rows implements Consumer<Row> {
        final List<Row> rows = new ArrayList<>();

        @Override
        public void accept(Row row) {
            rows.add(row);
        }
    }
}
