package sapwalk.network.io.internal.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.NodeIds;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.Words;

/**
 * The McAuley lab's Amazon product metadata: JSON records (2018), or Python dicts with their lists under "related"
 * (2014). Products that are also bought are complements, and those also viewed are substitutes.
 */
final class AmazonMetadata {
    private static final Map<String, Double> LISTS = Map.ofEntries(
            Map.entry("also_buy", 1.0),
            Map.entry("also_bought", 1.0),
            Map.entry("also_view", -1.0),
            Map.entry("also_viewed", -1.0),
            Map.entry("bought_together", 0.0),
            Map.entry("buy_after_viewing", 0.0));

    /** Many published titles are cut off inside a tag, at its end or its start. */
    private static final Pattern TAG = Pattern.compile("</?\\p{Alpha}[^<>]*+(>|$)|^[^<>\"]*+\" />$");

    /** Some titles hold a whole page's script. */
    private static final int LONGEST_TITLE = 200;

    private final NetworkImport file;

    /** The products that have a record, and those that only a list names. */
    private final NodeIds named = new NodeIds();

    private final Map<Integer, Integer> nodeByProduct = new HashMap<>();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList signs = new DoubleArrayList();
    private final Set<String> unusedLists = new TreeSet<>();
    private long repeated;
    private long untitled;

    AmazonMetadata(NetworkImport file) {
        this.file = file;
    }

    void read() throws IOException {
        boolean python =
                Pattern.compile("\\s*\\{\\s*u?'").matcher(file.text().head()).lookingAt();
        file.note("Format: Amazon product metadata; also bought is positive, also viewed is negative.");
        try {
            if (python) {
                readPython();
            } else {
                readJson();
            }
        } catch (StreamConstraintsException tooLarge) {
            throw new BadInputException(
                    "a record is nested deeper than " + Limits.NESTING
                            + " levels or has a value too long, which are the limits. Check that it is the right file.",
                    tooLarge);
        } catch (JsonProcessingException broken) {
            if (!python && broken.getLocation() != null) {
                file.blame(broken.getLocation().getLineNr());
            }
            throw new BadInputException(
                    "this product's record is damaged or cut short. Correct it, or remove it.", broken);
        }
        finish();
    }

    private void readPython() throws IOException {
        Lines lines = new Lines(file.text());
        for (String line = lines.next(); line != null; line = lines.next()) {
            try (JsonParser parser = PythonLiteral.parser(line)) {
                while (parser.nextToken() != null) {
                    readRecord(parser);
                }
            }
        }
    }

    /** The records may stand in an array, and need not keep to one line each. */
    private void readJson() throws IOException {
        try (JsonParser parser = PythonLiteral.JSON.createParser(file.text().reader())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                file.blame(parser.currentTokenLocation().getLineNr());
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    readRecord(parser);
                }
            }
        }
    }

    private void readRecord(JsonParser parser) throws IOException {
        Map<String, String> fields = new HashMap<>();
        Map<String, Set<String>> lists = new LinkedHashMap<>();
        if (parser.isExpectedStartObjectToken()) {
            readFields(parser, fields, lists);
        }
        if (fields.containsKey("reviewerID") || fields.containsKey("user_id")) {
            throw new BadInputException(
                    "it holds Amazon reviews, which link no products. Use the category's meta_ file.");
        }
        String asin = fields.getOrDefault("asin", "");
        if (asin.isEmpty()) {
            throw new BadInputException(
                    "this record has no asin. Use Amazon product metadata of 2014 or 2018; later forms have no substitutes.");
        }
        int product = named.node(asin);
        if (nodeByProduct.containsKey(product)) {
            repeated++;
            return;
        }
        int node = file.node(asin);
        nodeByProduct.put(product, node);
        String title = plainTitle(fields.getOrDefault("title", ""));
        untitled += title.isEmpty() ? 1 : 0;
        file.rows().ids().label(node, title);
        lists.forEach((list, others) -> addList(node, list, others));
    }

    private static void readFields(JsonParser parser, Map<String, String> fields, Map<String, Set<String>> lists)
            throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (name.equals("related") && value == JsonToken.START_OBJECT) {
                readFields(parser, new HashMap<>(), lists);
            } else if (LISTS.containsKey(name) && value == JsonToken.START_ARRAY) {
                Set<String> others = lists.computeIfAbsent(name, list -> new LinkedHashSet<>());
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    others.add(parser.skipChildren().getText());
                }
            } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                fields.put(name, name.equals("asin") || name.equals("title") ? parser.getText() : "");
            } else {
                parser.skipChildren();
            }
        }
    }

    private void addList(int node, String list, Set<String> others) {
        double sign = file.get(FileKeys.SIGNS).getOrDefault(list, LISTS.getOrDefault(list, 0.0));
        if (sign == 0) {
            unusedLists.add(list);
            return;
        }
        for (String other : others) {
            ends.add(node);
            ends.add(named.node(other));
            signs.add(sign);
        }
    }

    private void finish() {
        file.text().blameFile();
        long dangling = 0;
        for (int i = 0; i < signs.size(); i++) {
            Integer other = nodeByProduct.get(ends.getInt(2 * i + 1));
            if (other == null) {
                dangling++;
            } else {
                file.link(ends.getInt(2 * i), other, signs.getDouble(i));
            }
        }
        file.remarks().count(repeated, "repeated record", "Dropped %s.");
        file.remarks().count(dangling, "reference", "Dropped %s to products without a record.");
        if (untitled > 0) {
            file.note(Words.number(untitled) + " of " + Words.count(nodeByProduct.size(), "product")
                    + " have no usable title in the file, so they are shown by their codes.");
        }
        if (!unusedLists.isEmpty()) {
            file.note("Left out the lists " + Words.list(unusedLists) + "; network.signs can give them a sign.");
        }
    }

    private static String plainTitle(String html) {
        String text = HtmlEntities.decode(TAG.matcher(html).replaceAll(" "))
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
        return text.codePointCount(0, text.length()) > LONGEST_TITLE
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TITLE)) + "..."
                : text;
    }
}
