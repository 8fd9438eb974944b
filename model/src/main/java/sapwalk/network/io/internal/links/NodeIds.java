package sapwalk.network.io.internal.links;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** The ids that the files name, numbered in the order in which they appear. Ids are text: 007 is not 7. */
public final class NodeIds {
    private static final int UNKNOWN = TextIndex.UNKNOWN;
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,64}");
    private static final Pattern PADDED_NUMBER = Pattern.compile("\\+?0*([0-9]{1,18})([.,]0{1,18})?");

    // Most large files name their nodes by number, and a number is found without a visit to any string.
    private final Long2IntOpenHashMap byNumber = new Long2IntOpenHashMap();
    private final TextIndex byText = new TextIndex();
    private final List<String> ids = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();

    @SuppressWarnings("UnusedVariable") // The compiler would drop reads whose result goes nowhere.
    private long touched;

    public NodeIds() {
        byNumber.defaultReturnValue(UNKNOWN);
    }

    /** Returns the node with this id, which is added if it is new. */
    public int node(String id) {
        long number = plainNumber(id);
        int node = number >= 0 ? byNumber.get(number) : byText.get(id);
        if (node != UNKNOWN) {
            return node;
        }
        if (size() == Limits.NODES) {
            throw Limits.exceeded("it has too many nodes", Limits.NODES);
        }
        if (number >= 0) {
            byNumber.put(number, size());
        } else {
            byText.put(id, size());
        }
        ids.add(id);
        return size() - 1;
    }

    /**
     * Fetches the ids that will be asked for next into the cache. It only saves time, since the waits for memory then
     * overlap.
     */
    public void expect(List<String> coming) {
        if (!byText.isEmpty()) {
            byText.prefetch(coming);
            return;
        }
        long[] numbers = new long[coming.size()];
        Arrays.setAll(numbers, i -> plainNumber(coming.get(i)));
        for (long number : numbers) {
            touched += byNumber.get(number);
        }
    }

    public boolean contains(String id) {
        return byNumber.containsKey(plainNumber(id)) || byText.get(id) != UNKNOWN;
    }

    public int size() {
        return ids.size();
    }

    public String id(int node) {
        return ids.get(node);
    }

    public void label(int node, String label) {
        if (!label.isBlank() && !label.equals(id(node))) {
            labels.put(node, label);
        }
    }

    /** Tells whether every id is one of the whole numbers from {@code first} to {@code last}. */
    public boolean allWithin(long first, long last) {
        return byText.isEmpty() && byNumber.keySet().longStream().allMatch(id -> id >= first && id <= last);
    }

    /** Returns the nodes in the order of their ids: integers by value, then the rest as text. */
    int[] inOrder() {
        if (byText.isEmpty()) {
            return byNumber.keySet()
                    .longStream()
                    .sorted()
                    .mapToInt(byNumber::get)
                    .toArray();
        }
        @Nullable BigInteger[] values = new BigInteger[size()];
        Arrays.setAll(values, node -> isInteger(id(node)) ? new BigInteger(id(node)) : null);
        Comparator<@Nullable BigInteger> byValue = Comparator.nullsLast(Comparator.naturalOrder());
        int[] order = IntStream.range(0, size()).toArray();
        IntArrays.mergeSort(order, (a, b) -> {
            int difference = byValue.compare(values[a], values[b]);
            return difference != 0 ? difference : id(a).compareTo(id(b));
        });
        return order;
    }

    private static boolean isInteger(String id) {
        return !id.isEmpty() && id.charAt(0) <= '9' && INTEGER.matcher(id).matches();
    }

    NetworkBuilder builder(int[] order) {
        if (labels.isEmpty() && allWithin(0, size() - 1L)) {
            return SignedNetwork.builder(size());
        }
        List<String> ordered = Arrays.stream(order).mapToObj(ids::get).toList();
        if (labels.isEmpty()) {
            return SignedNetwork.builder(ordered);
        }
        return SignedNetwork.builder(
                ordered,
                Arrays.stream(order)
                        .mapToObj(node -> labels.getOrDefault(node, id(node)))
                        .toList());
    }

    /** Warns of an id that may be a total, and of two that a person would take for one. */
    public void warnOfLookalikes(Remarks remarks) {
        Stream.of("All", "Total", "Grand Total", "Sum")
                .filter(this::contains)
                .forEach(id ->
                        remarks.warn("Took " + Words.quote(id) + " as a node. If its rows are totals, remove them."));
        Map<String, String> byPlainForm = new HashMap<>();
        for (int node = 0; node < size() && !byText.isEmpty(); node++) {
            String id = id(node);
            String plain = plainNumber(id) >= 0 ? id : plainForm(id);
            String other = plain.equals(id) ? null : contains(plain) ? plain : byPlainForm.putIfAbsent(plain, id);
            if (other != null) {
                remarks.warn("The ids " + Words.quote(other) + " and " + Words.quote(id)
                        + " look alike but are different nodes. If they are one, spell them the same.");
                return;
            }
        }
    }

    private static String plainForm(String id) {
        String typed = Normalizer.normalize(id, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        String plain = typed.length() > 1 && ".,;".indexOf(typed.charAt(typed.length() - 1)) >= 0
                ? typed.substring(0, typed.length() - 1)
                : typed;
        Matcher number = PADDED_NUMBER.matcher(plain);
        return number.matches() ? number.group(1) : plain;
    }

    /** Returns the id's value if it is digits with no sign or leading zero, and otherwise a negative number. */
    private static long plainNumber(String id) {
        return id.length() > 1 && id.charAt(0) < '1' ? UNKNOWN : NumberText.whole(id);
    }
}
