package sapwalk.runs.internal.job;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;

/** Tables that are never written to disk. */
final class MemoryStore implements TableStore {
    private final Map<String, ByteArrayOutputStream> tables = new HashMap<>();

    @Override
    public boolean has(String table) {
        return tables.containsKey(table);
    }

    @Override
    public OutputStream append(String table) {
        return tables.computeIfAbsent(table, name -> new ByteArrayOutputStream());
    }

    Map<String, byte[]> bytes() {
        Map<String, byte[]> bytes = new HashMap<>();
        tables.forEach((name, rows) -> bytes.put(name, rows.toByteArray()));
        return bytes;
    }
}
