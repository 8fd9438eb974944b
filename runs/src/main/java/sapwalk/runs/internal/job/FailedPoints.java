package sapwalk.runs.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.internal.SpreadsheetText;
import sapwalk.measures.Tables;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.Manifest;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.work.PointFailure;

/** The table of the points of a sweep that could not be done. They have no rows in any other. */
public final class FailedPoints {

    private static final int MOST_NAMED = 5;

    private FailedPoints() {}

    static void write(PointFailure failure, Tables tables) {
        BatchTables.FAILED_POINTS.open(tables).row(failure.network(), failure.cause());
    }

    /** Returns the causes in a table's file, by the values of their points. */
    static Map<String, String> read(Path file) throws IOException {
        Map<String, String> causes = new LinkedHashMap<>();

        CsvReader.forEachRow(file, (columns, cells) -> {
            int swept = cells.length - 2;
            causes.put(
                    IntStream.range(0, swept)
                            .mapToObj(i -> columns.get(i) + "=" + SpreadsheetText.restore(cells[i]))
                            .collect(Collectors.joining(", ")),
                    "network " + cells[swept] + ": " + SpreadsheetText.restore(cells[swept + 1]));
        });
        return causes;
    }

    /** Throws a {@link BadInputException} that names the failed points of a finished folder, if it has any. */
    public static void requireNone(Path folder) {
        Map<String, String> failed =
                Manifest.read(folder).map(Manifest::failedPoints).orElse(Map.of());
        if (!failed.isEmpty()) {
            throw new BadInputException(failed.entrySet().stream()
                    .limit(MOST_NAMED)
                    .map(point -> "\n  at " + point.getKey() + ", " + point.getValue())
                    .collect(Collectors.joining(
                            "",
                            failed.size() + " of the sweep's points failed. The others are in " + folder + ", and "
                                    + BatchTables.FAILED_POINTS.name() + " lists these:",
                            failed.size() > MOST_NAMED ? "\n  ..." : "")));
        }
    }
}
