package sapwalk.results.internal;

import java.util.List;

/** The columns that users' own measures give {@code summary.csv}. They follow the built-in ones. */
public final class OwnColumns {
    private static final String LAST_BUILT_IN = "mean_lost_revenue_se";

    private OwnColumns() {}

    /** Returns them without their errors, which are in {@code column_se} if there are any. */
    public static List<String> among(List<String> columns) {
        int last = columns.indexOf(LAST_BUILT_IN);
        List<String> own = columns.subList(last < 0 ? columns.size() : last + 1, columns.size());
        return own.stream().filter(column -> !isErrorOfAnother(column, own)).toList();
    }

    public static boolean isErrorOfAnother(String column, List<String> columns) {
        return column.endsWith("_se") && columns.contains(column.substring(0, column.lastIndexOf('_')));
    }
}
