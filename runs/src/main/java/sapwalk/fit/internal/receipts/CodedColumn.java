package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A column of text that keeps each different cell once, and a number for each purchase. */
final class CodedColumn {
    /** The code of the empty cell. */
    static final int EMPTY = 0;

    private final Object2IntOpenHashMap<String> codesByText =
            new Object2IntOpenHashMap<>(16, Hash.VERY_FAST_LOAD_FACTOR);
    private final List<String> texts = new ArrayList<>(List.of(""));
    private final LongArrayList firstLines = LongArrayList.of(0);
    private final IntArrayList codes = new IntArrayList();

    private String lastCell = "";
    private int lastCode = EMPTY;

    CodedColumn() {
        codesByText.put("", EMPTY);
    }

    /** Returns text without what nobody means by it: outer spaces, how accents are stored, and the width of digits. */
    static String tidy(String cell) {
        String text = cell.strip();
        if (Normalizer.isNormalized(text, Normalizer.Form.NFKC)) {
            return text;
        }
        return Normalizer.normalize(
                text, text.chars().allMatch(Character::isDigit) ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
    }

    void add(String cell, long line) {
        // A basket's key, date and customer repeat from line to line.
        if (!cell.equals(lastCell)) {
            lastCell = cell;
            lastCode = codeOf(cell, line);
        }
        codes.add(lastCode);
    }

    void addAll(CodedColumn other) {
        addAll(other, other.texts);
    }

    void addEmpty(int purchases) {
        codes.size(codes.size() + purchases);
    }

    /** Returns the column with other texts, which are given by the codes of those that they replace. */
    CodedColumn rewritten(List<String> newTexts) {
        CodedColumn rewritten = new CodedColumn();
        rewritten.addAll(this, newTexts);
        return rewritten;
    }

    private void addAll(CodedColumn other, List<String> otherTexts) {
        int[] own = IntStream.range(0, otherTexts.size())
                .map(code -> codeOf(otherTexts.get(code), other.firstLine(code)))
                .toArray();
        codes.ensureCapacity(codes.size() + other.size());
        other.codes.forEach(code -> codes.add(own[code]));
    }

    private int codeOf(String cell, long line) {
        int code = codesByText.getOrDefault(cell, -1);
        if (code < 0) {
            String text = tidy(cell);
            code = text.equals(cell) ? texts.size() : codeOf(text, line);
            if (code == texts.size()) {
                texts.add(text);
                firstLines.add(line);
            }
            codesByText.put(cell, code);
        }
        return code;
    }

    /** Gives the next purchase the cell of the one before. */
    void repeat() {
        codes.add(codes.isEmpty() ? EMPTY : codes.getInt(codes.size() - 1));
    }

    int size() {
        return codes.size();
    }

    int code(int purchase) {
        return codes.getInt(purchase);
    }

    /** Returns the different cells, by their codes. */
    List<String> texts() {
        return texts;
    }

    long firstLine(int code) {
        return firstLines.getLong(code);
    }
}
