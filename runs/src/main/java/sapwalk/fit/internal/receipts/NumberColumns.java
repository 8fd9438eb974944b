package sapwalk.fit.internal.receipts;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.products.internal.io.Amounts;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** Rewrites a file's amounts and dates as plain numbers, since each file may write them in its own way. */
final class NumberColumns {
    /** Ledgers write −3 as (3) or 3-, while 3,- is a round price. */
    private static final Pattern IN_THE_RED = Pattern.compile("^\\((.+)\\)$|^(.*\\d)-$");

    private NumberColumns() {}

    static ReceiptLines read(ReceiptLines purchases, TextFile text) {
        Map<Role, CodedColumn> columns = new EnumMap<>(purchases.columns());
        columns.replaceAll(
                (role, column) -> role.isAmount() ? column.rewritten(texts(amounts(role, column, text))) : column);
        columns.computeIfPresent(Role.DATE, (role, column) -> column.rewritten(texts(Dates.days(column.texts()))));
        return new ReceiptLines(purchases.rows(), purchases.baskets(), columns);
    }

    private static double[] amounts(Role role, CodedColumn column, TextFile text) {
        List<String> cells = column.texts().stream()
                .map(cell -> IN_THE_RED.matcher(cell).replaceFirst("-$1$2"))
                .toList();
        Amounts amounts = new Amounts(cells, role == Role.PRICE || role == Role.TOTAL);
        if (role == Role.QUANTITY) {
            amounts.preferDecimals();
        }
        String without = "add --column " + role.word() + "=none.";
        double[] values = new double[cells.size()];
        values[CodedColumn.EMPTY] = Double.NaN;
        for (int code = CodedColumn.EMPTY + 1; code < values.length; code++) {
            text.blame(column.firstLine(code));
            try {
                values[code] = amounts.read(cells.get(code));
            } catch (BadInputException unclear) {
                throw new BadInputException(unclear.getMessage() + " Or " + without, unclear);
            }
            if (Double.isNaN(values[code])) {
                throw new BadInputException("the " + role.word() + " "
                        + Words.quote(column.texts().get(code)) + " is not a number. Correct it, or " + without);
            }
        }
        text.blameFile();
        return values;
    }

    private static List<String> texts(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Double.isNaN(number) ? "" : Double.toString(number))
                .toList();
    }
}
