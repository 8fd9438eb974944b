package sapwalk.fit.internal.receipts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.Remarks;

/** Small invented shops, saved as tills, web shops, spreadsheets and mining tools save theirs. */
class ExportsTest {
    private static final Path CASES = Path.of("src/test/resources/sapwalk/fit/internal/receipts");

    private final Remarks remarks = new Remarks();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            01-portuguese-line-id.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'produto_id' as the product, 'preco_unitario' as the price, 'quantidade' as the quantity
            02-spanish-names.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'nombre_producto' as the name, 'precio_unitario' as the price
            02-spanish-numbers.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'id_venta' as the basket, 'id_producto' as the product
            03-toast-void.csv ¦ 7 ¦ 5 ¦ 2.429 ¦ 'Menu Item' as the name, 'Sales Category' as the category, 'Gross Price' as the price
            04-square-transactions.csv ¦ 16 ¦ 5 ¦ 2.25 ¦ 'Description' as the list of products
            05-etsy-items.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'Order ID' as the basket, 'Sale Date' as the date, 'Listing ID' as the product
            07-words-with-spaces.txt ¦ 8 ¦ 5 ¦ 2.25 ¦ --separator spaces
            08-python-lists.txt ¦ 8 ¦ 5 ¦ 2.25 ¦ listed in one cell
            08-python-tuples.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'items' as the list of products
            10-german.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'BestellID' as the basket
            10-indonesian.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'nama_barang' as the product
            10-turkish.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'tarih' as the basket
            11-empty-barcode.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'dishes_id' as the product, 'dishes_name' as the name
            11-odoo-lines.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'order_id/id' as the basket, 'product_id/id' as the product
            11-own-noun.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ 'soup_name_id' as the product, 'soup_name' as the name
            12-r-write-csv.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ Did not take column 1
            13-month-1.csv 13-month-2.csv ¦ 8 ¦ 5 ¦ 2.25 ¦ as one shop
            13-sheet-a-month.xlsx ¦ 8 ¦ 5 ¦ 2.25 ¦ as one shop
            17-shopify-notes.csv ¦ 40 ¦ 8 ¦ 2.25 ¦ 'Name' as the basket
            17-shopify-two-prefixes.csv ¦ 40 ¦ 8 ¦ 2.25 ¦ 'Name' as the basket
            18-empty-cached.xlsx ¦ 30 ¦ 8 ¦ 2.667 ¦ 'order_id' as the basket
            18-errors.xlsx ¦ 27 ¦ 4 ¦ 1.593 ¦ 37 lines without a product
            18-merged.xlsx ¦ 30 ¦ 8 ¦ 2.667 ¦ 'customer' with 'date' as the basket
            18-iso-date.xlsx ¦ 30 ¦ 8 ¦ 2.667 ¦ 'date' as the date
            18-strict.xlsx ¦ 30 ¦ 8 ¦ 2.667 ¦ 'order_id' as the basket
            20-product-called-all.csv ¦ 8 ¦ 4 ¦ 2 ¦ 'price' as the price
            """)
    void findsTheBaskets(String files, int baskets, int products, double meanSize, String said) {
        Receipts receipts = read(files);

        assertThat(receipts.baskets().count()).isEqualTo(baskets);
        assertThat(receipts.products()).hasSize(products);
        assertThat(receipts.baskets().meanSize()).isCloseTo(meanSize, within(0.0005));
        assertThat(remarks.notes() + " " + remarks.warnings()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"14-square-items.csv", "01-portuguese-line-id.csv", "11-empty-barcode.csv", "10-turkish.csv"})
    void findsTheUnitPrices(String file) {
        assertThat(read(file).products()).extracting(Product::price).containsExactly(4.5, 3.25, 2.8, 1.95, 0.99);
    }

    @ParameterizedTest
    @CsvSource({
        "02-turkish-short.csv, --column basket=tarih --column product=",
        "06-weka.arff, ARFF",
        "07-spmf-utility.txt, SPMF's utility format",
        "15-orange.tab, Orange's header rows",
        "15-orders.jsonl, JSON"
    })
    void stopsWithARemedy(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private Receipts read(String names) {
        List<Path> files = Stream.of(names.split(" ", -1)).map(CASES::resolve).toList();
        return Receipts.read(
                new Sources(files, Optional.empty(), Optional.empty(), Reading.BY_CONTENT, 1, List.of(), List.of()),
                remarks);
    }
}
