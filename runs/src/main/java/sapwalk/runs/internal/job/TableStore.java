package sapwalk.runs.internal.job;

import java.io.OutputStream;

/** Holds tables while rows are added to them. */
interface TableStore {
    boolean has(String table);

    /** Returns the end of a table, which is created if it is new. The store closes the stream. */
    OutputStream append(String table);
}
