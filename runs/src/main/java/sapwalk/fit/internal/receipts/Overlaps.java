package sapwalk.fit.internal.receipts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Receipt numbers that several files share. Either the exports overlap, or each file counts from 1 again. */
final class Overlaps {
    /** A digest of the lines of each receipt so far, by its number, store and day. */
    private final Map<String, Long> earlier = new HashMap<>();

    private final Map<String, Integer> firstFileOfNumber = new HashMap<>();
    private int files;
    private long copies;
    private long reused;

    /** Returns the purchases of the files, in which a receipt that an earlier file has too counts no more. */
    static List<Purchases> withoutCopies(List<Purchases> files, Remarks remarks) {
        if (files.size() == 1) {
            return files;
        }
        Overlaps overlaps = new Overlaps();
        List<Purchases> kept = new ArrayList<>();
        files.forEach(file -> kept.add(file.column(Role.BASKET).isPresent() ? overlaps.add(file) : file));
        remarks.note("Read " + files.size() + " files or sheets as one shop.");
        if (overlaps.copies > 0) {
            remarks.warn("Left out " + Words.count(overlaps.copies, "receipt") + " that an earlier file or sheet has"
                    + " too, with the same number and products. If they are other sales, give them other numbers.");
        }
        remarks.count(
                overlaps.reused,
                "receipt",
                "Kept %s apart from those that have the same number in an earlier file or sheet, since they differ.");
        return kept;
    }

    private Purchases add(Purchases file) {
        int[] basketOf = file.baskets();
        int[] firstLines = new int[file.basketCount()];
        long[] digests = new long[firstLines.length];
        for (int line = basketOf.length - 1; line >= 0; line--) {
            if (basketOf[line] >= 0) {
                firstLines[basketOf[line]] = line;
                digests[basketOf[line]] = 1_000_003 * digests[basketOf[line]]
                        + text(file, Role.PRODUCT, line).hashCode();
            }
        }
        BitSet same = new BitSet();
        int shared = 0;
        int comparable = 0;
        Map<String, Long> own = new HashMap<>();
        for (int basket = 0; basket < firstLines.length; basket++) {
            int line = firstLines[basket];
            String key = Stream.of(Role.BASKET, Role.STORE, Role.TILL, Role.CUSTOMER, Role.DATE, Role.TIME)
                    .map(role -> text(file, role, line))
                    .toList()
                    .toString();
            shared += firstFileOfNumber.computeIfAbsent(text(file, Role.BASKET, line), number -> files) < files ? 1 : 0;
            comparable += earlier.containsKey(key) ? 1 : 0;
            same.set(basket, Long.valueOf(digests[basket]).equals(earlier.get(key)));
            own.put(key, digests[basket]);
        }
        earlier.putAll(own);
        files++;
        // Where numbers start again, some receipts are the same by chance.
        if (same.cardinality() < ColumnShape.NEARLY_ALL * comparable) {
            same.clear();
        }
        copies += same.cardinality();
        reused += shared - same.cardinality();
        int[] baskets = IntStream.of(basketOf)
                .map(basket -> basket >= 0 && same.get(basket) ? Purchases.COPY : basket)
                .toArray();
        return new Purchases(file.rows(), baskets, file.columns());
    }

    private static String text(Purchases file, Role role, int line) {
        return file.column(role)
                .map(column -> column.texts().get(column.code(line)))
                .orElse("");
    }
}
