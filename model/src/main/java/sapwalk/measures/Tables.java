package sapwalk.measures;

/** Where the rows of one point go. A cell is a number or text, and NaN leaves it empty. */
public interface Tables {
    /** Takes rows. In a sweep, the swept values are put before each. */
    interface Table {
        void row(Object... cells);
    }

    /**
     * Returns a table that no other measure writes.
     *
     * @param name of the file, without {@code .csv}: letters, digits, - and _
     * @param columns the same at every point, with commas between them
     */
    Table open(String name, String columns);

    /** Adds a column to {@code summary.csv}. Add the same ones at every point. */
    void summarise(String column, double value);

    /** Adds a column to {@code summary.csv}, and its error as {@code column_se}. */
    default void summarise(String column, Estimate estimate) {
        summarise(column, estimate.value());
        summarise(column + "_se", estimate.standardError());
    }
}
