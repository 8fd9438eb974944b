package sapwalk.runs.internal.measure;

import sapwalk.results.internal.CsvWriter;

/** Where the rows of one point go. */
public interface Tables {
    /**
     * Returns a writer for more rows of a table, and starts the table if it is new.
     *
     * @param columns the names of its own columns, with commas between them
     */
    CsvWriter open(String name, String columns);
}
