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
import sapwalk.results.internal.FailedPoint;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.work.PointFailure;

/** The table of the points of a sweep that could not be done. They have no other rows, or those of an earlier size. */
public final class FailedPoints {

    private static final int MOST_NAMED = 5;

    private FailedPoints() {}

    static void write(PointFailure failure, PointSize kept, Tables tables) {
        BatchTables.FAILED_POINTS.open(tables).row(failure.network(), failure.cause(), kept.networks(), kept.runs());
    }

    /** Returns the points in a table's file, by their swept values. */
    static Map<String, FailedPoint> read(Path file) throws IOException {
        Map<String, FailedPoint> points = new LinkedHashMap<>();
        CsvReader.forEachRow(file, (columns, cells) -> {
            int swept = columns.indexOf("network");
            String values = IntStream.range(0, swept)
                    .mapToObj(i -> columns.get(i) + "=" + SpreadsheetText.restore(cells[i]))
                    .collect(Collectors.joining(", "));
            // A row that an earlier sapwalk wrote has no size.
            PointSize kept = cells.length > swept + 2 && !cells[swept + 2].isEmpty()
                    ? new PointSize(Integer.parseInt(cells[swept + 2]), Long.parseLong(cells[swept + 3]))
                    : PointSize.NONE;
            String cause = "network " + cells[swept] + ": " + SpreadsheetText.restore(cells[swept + 1]);
            points.put(values, new FailedPoint(cause, kept));
        });
        return points;
    }

    /** Throws a {@link BadInputException} that names the failed points of a finished folder, if it has any. */
    public static void requireNone(Path folder) {
        Map<String, FailedPoint> failed =
                Manifest.read(folder).map(Manifest::failedPoints).orElse(Map.of());
        if (failed.isEmpty()) {
            return;
        }
        String named = failed.entrySet().stream()
                .limit(MOST_NAMED)
                .map(point -> describe(point.getKey(), point.getValue()))
                .collect(Collectors.joining());
        throw new BadInputException(failed.size() + " of the sweep's points failed. The others are in " + folder
                + ", and " + BatchTables.FAILED_POINTS.name() + " lists these:" + named
                + (failed.size() > MOST_NAMED ? "\n  ..." : "")
                + "\nAdd --extend to try them again, or to drop them from the sweep.");
    }

    private static String describe(String values, FailedPoint point) {
        String stays = point.kept().isNone()
                ? ""
                : "\n    Its rows stay at " + point.kept().inWords() + ".";
        return "\n  at " + values + ", " + point.cause() + stays;
    }
}
