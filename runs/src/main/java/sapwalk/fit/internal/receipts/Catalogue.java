package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sapwalk.BadInputException;
import sapwalk.products.internal.io.ProductFile;
import sapwalk.products.internal.io.ProductTable;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Takes names, categories, prices and costs from a table of products. They win over those on the receipts. */
final class Catalogue {
    private Catalogue() {}

    static List<Product> describe(List<Product> sold, Path file, Remarks remarks) {
        ProductTable table = ProductFile.readBesideReceipts(file);
        String prefix = file.getFileName() + ": ";
        remarks.addAll(prefix, table.remarks());

        // Receipts may call a product by its name, and an id wins over that.
        Map<String, Integer> rows = new HashMap<>();
        for (List<String> keys : List.of(table.ids(), table.names().orElse(List.of()))) {
            for (int row = 0; row < keys.size(); row++) {
                rows.putIfAbsent(CodedColumn.tidy(keys.get(row)), row);
            }
        }
        List<String> unknown = sold.stream()
                .map(Product::id)
                .filter(id -> !rows.containsKey(id))
                .toList();
        if (unknown.size() == sold.size()) {
            throw new BadInputException(file + ": none of its ids, such as "
                    + Words.quote(table.ids().get(0))
                    + ", is on the receipts, which have " + Words.quote(unknown.get(0))
                    + ". Call the column that matches them 'id'.");
        }
        if (!unknown.isEmpty()) {
            remarks.warn(prefix + "It lacks " + Words.count(unknown.size(), "product") + " of the receipts, such as "
                    + Words.quote(unknown.get(0)) + ".");
        }
        remarks.count(table.ids().size() - sold.size() + unknown.size(), "product", prefix + "Left out %s never sold.");
        table.stock().ifPresent(stock -> remarks.note(prefix + "The stock is not carried into the scenario."));

        return sold.stream()
                .map(product ->
                        rows.containsKey(product.id()) ? product.describedBy(table, rows.get(product.id())) : product)
                .toList();
    }
}
