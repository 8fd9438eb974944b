package sapwalk.fit.internal.receipts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** Reads files and sheets of receipts, each in its own layout, as one shop's. */
final class ReceiptFiles {
    /** One file or sheet, with the other sheets of its workbook that have the same header. */
    private record Part(String name, ReceiptLines purchases, ReadingCheck check, List<String> similarSheets) {}

    private final Reading reading;
    private final Remarks remarks;
    private final Set<String> noted = new HashSet<>();
    private final List<Part> parts = new ArrayList<>();

    ReceiptFiles(Reading reading, Remarks remarks) {
        this.reading = reading;
        this.remarks = remarks;
    }

    ReceiptLines read(List<Path> files) {
        for (Path file : files) {
            List<String> sheets =
                    reading.sheets().isEmpty() ? add(file, Optional.empty()).similarSheets : reading.sheets();
            sheets.forEach(sheet -> add(file, Optional.of(sheet)));
        }
        return joined();
    }

    private Part add(Path file, Optional<String> sheet) {
        Remarks onFile = new Remarks();
        String name = file.getFileName()
                + sheet.map(own -> ", sheet " + Words.quote(own)).orElse("");
        Part part = TextFile.read(file, reading.fileOptions(sheet), onFile, text -> read(name, file, text));
        // A year of daily files would otherwise say the same for each day.
        onFile.notes().stream().filter(noted::add).forEach(note -> remarks.note(name + ": " + note));
        onFile.warnings().forEach(warning -> remarks.warn(name + ": " + warning));
        parts.add(part);
        return part;
    }

    private Part read(String name, Path file, TextFile text) throws IOException {
        if (reading.layout().isEmpty() && reading.columns().isEmpty()) {
            text.refuse(Layout.OTHER_FORMATS);
        }
        Table table = new Table(text, reading.separator(), 1);
        ReadingCheck check = new ReadingCheck(file, reading, table.sample());
        ReceiptLines purchases = switch (reading.layout().orElseGet(() -> Layout.of(table.sample(), reading))) {
            case LINES -> new PurchaseRows(table, reading, check).read();
            case BASKETS -> BasketRows.read(table, reading);
            case MATRIX -> MatrixRows.read(table, reading);
        };
        return new Part(name, NumberColumns.read(purchases, text), check, text.similarSheets());
    }

    private ReceiptLines joined() {
        Part first = parts.get(0);
        if (parts.size() > 1) {
            remarks.note("Read " + parts.size() + " files or sheets as one shop.");
            Overlaps overlaps = new Overlaps();
            for (Part part : parts) {
                if (part.purchases.column(Role.BASKET).isPresent()) {
                    overlaps.markCopies(part.purchases, part.name, remarks);
                }
                if (Collections.disjoint(Set.copyOf(first.purchases.productIds()), part.purchases.productIds())) {
                    remarks.warn(part.name + ": It has none of the products of " + first.name
                            + ". Check that both name their products in the same way.");
                }
            }
        }
        ReceiptLines all =
                ReceiptLines.joined(parts.stream().map(Part::purchases).toList());
        first.check.judge(all, remarks);
        return all;
    }
}
