package sapwalk.table.internal.text;

import java.util.Optional;

/**
 * Which sheet to read, should a file be a workbook.
 *
 * @param chosen the user's choice: a name, or a number from 1
 * @param usual a regular expression for the names that such a sheet tends to have, in any case
 * @param key the key or option by which the user chooses, or "" if there is none
 * @param joinsSimilar whether the reader goes on to the sheets that have the same header
 */
public record Sheets(Optional<String> chosen, String usual, String key, boolean joinsSimilar) {
    /** For a file whose sheet the user cannot choose. */
    public static Sheets usually(String names) {
        return new Sheets(Optional.empty(), names, "", false);
    }
}
