package sapwalk.fit.internal.receipts;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Sheets;
import sapwalk.table.internal.text.TextFile;

/**
 * What the user has said on how to read receipts. The rest goes by their content.
 *
 * @param columns names or numbers from 1, or "none"; only a basket may have several
 */
public record Reading(
        Optional<Layout> layout,
        Map<Role, List<String>> columns,
        Separator separator,
        Optional<Boolean> header,
        List<String> sheets,
        Optional<Charset> encoding) {

    public static final Reading BY_CONTENT =
            new Reading(Optional.empty(), Map.of(), Separator.AUTO, Optional.empty(), List.of(), Optional.empty());

    TextFile.Options fileOptions(Optional<String> sheet) {
        return new TextFile.Options(
                new Sheets(sheet, "receipts|orders|sales|transactions|baskets", "--sheet", true),
                encoding,
                "--encoding",
                true);
    }
}
