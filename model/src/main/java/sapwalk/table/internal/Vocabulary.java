package sapwalk.table.internal;

import java.util.List;
import java.util.function.Predicate;

/** What a reader knows of its kind of table, which helps to tell the {@link Header} from the data. */
public interface Vocabulary {
    static Vocabulary of(Predicate<String> isName) {
        return (row, column) -> isName.test(row.get(column));
    }

    /** Tells whether a cell of the row is a name that the reader knows for a column. */
    boolean isName(List<String> row, int column);

    /** Tells whether a word is data in such a table, as "positive" is in a table of links. */
    default boolean isValue(String cell) {
        return false;
    }

    /** Says how users overrule the guess, if the row is in truth a header or is in truth data. */
    default String remedy(boolean isHeader) {
        return isHeader ? "put # before it" : "put a header above it";
    }
}
