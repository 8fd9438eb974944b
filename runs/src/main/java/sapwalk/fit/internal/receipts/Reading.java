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
        Optional<String> sheet,
        Optional<Charset> encoding) {

    public static final Reading BY_CONTENT = new Reading(
            Optional.empty(), Map.of(), Separator.AUTO, Optional.empty(), Optional.empty(), Optional.empty());

    TextFile.Options fileOptions() {
        return new TextFile.Options(
                new Sheets(sheet, "receipts|orders|sales|transactions|baskets", "--sheet"), encoding, "--encoding");
    }
}
