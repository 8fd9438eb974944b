package sapwalk.table.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as it would stand in a tab-separated file. */
final class CellText {
    /** Excel shows 15 digits of the 17 that it stores. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("[^0#]*[dyhDYH].*");
    private static final Pattern BREAK = Pattern.compile("(_x000D_|[\\t\\r\\n])+");

    private CellText() {}

    static String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        // Programs write formulas without their results, and such a cell must not pass for an empty one.
        boolean uncomputed = cell.getType() == CellType.FORMULA
                && cell.getFormula() != null
                && value == null
                && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""));
        String text = value instanceof Boolean flag
                ? flag.toString().toUpperCase(Locale.ROOT)
                : uncomputed ? "=" + cell.getFormula() : Objects.toString(value, "");
        text = BREAK.matcher(text).replaceAll(" ").strip();
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private static String number(Cell cell, BigDecimal stored) {
        String format = LITERAL.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (DATE.matcher(format).matches()) {
            return cell.asDate().toString().replace("T00:00", "").replace('T', ' ');
        }
        BigDecimal number = (stored.scale() == 0 ? stored : stored.round(SHOWN)).stripTrailingZeros();
        if (Math.abs(number.scale()) > 2 * SHOWN.getPrecision()) {
            return number.toString();
        }
        // A fourth decimal keeps 1.299 from passing for thousands, and the format 000 shows the id 7 as 007.
        String digits = number.toPlainString() + (number.scale() == 3 ? "0" : "");
        boolean padded = format.matches("0+") && Numbers.whole(digits) >= 0;
        return "0".repeat(padded ? Math.max(0, format.length() - digits.length()) : 0) + digits;
    }
}
