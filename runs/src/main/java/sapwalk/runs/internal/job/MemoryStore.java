package sapwalk.runs.internal.job;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tables that are never written to disk. */
class MemoryStore extends ResultStore {
    private final Map<String, ByteArrayOutputStream> tables = new HashMap<>();

    @Override
    void start(String table, List<String> header) {
        writeHeader(end(table), header);
    }

    @Override
    ByteArrayOutputStream end(String table) {
        return tables.computeIfAbsent(table, name -> new ByteArrayOutputStream());
    }

    @Override
    long length(String table) {
        return end(table).size();
    }

    @Override
    void shorten(String table, long length) {
        byte[] all = end(table).toByteArray();
        end(table).reset();
        end(table).write(all, 0, (int) length);
    }

    Map<String, byte[]> bytes() {
        Map<String, byte[]> bytes = new HashMap<>();
        tables.forEach((name, rows) -> bytes.put(name, rows.toByteArray()));
        return bytes;
    }
}
