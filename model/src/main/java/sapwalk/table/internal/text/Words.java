package sapwalk.table.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** The pieces that messages are made of. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Words() {}

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Returns "1 row" or "2,000 rows". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Quotes a file's text, cut short and without the control characters that a terminal would obey. */
    public static String quote(String text) {
        return "'" + shown(text, LONGEST_QUOTE) + "'";
    }

    /** Does as {@link #quote} does, with another length and without the quotes. */
    public static String shown(String text, int longest) {
        return (text.length() > longest ? text.substring(0, longest) + "..." : text).replaceAll("\\p{Cc}", " ");
    }

    public static String list(Collection<String> texts) {
        return texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "))
                + (texts.size() > LONGEST_LIST ? ", ..." : "");
    }
}
