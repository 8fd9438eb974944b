package sapwalk.products.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;

/** In the tables of cases, ¶ is a line end and → a tab. */
class ProductFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,category,price,stock,appeal¶7,Green tea,tea,4.5,3,2¶b,Mug,,,,0.5",
                "Our range;;¶¶Appeal;SKU;Title;Department;Unit price (€);On hand¶2;7;Green tea;tea;4,50 €;3¶0,5;b;Mug;;;",
                "product_name→aisle→product_id→price_usd→qty→appeal¶Green tea→tea→7→$4.50→3.0→2¶Mug→NA→b→NaN→NA→5e-1",
                ",SKU,Product,Category,Price,Stock,APPEAL¶0,7,Green tea,tea,4.50,3,2¶1,b,Mug,,,,.5",
                "Artikelnummer;Bezeichnung;Warengruppe;Preis;Lagerbestand;appeal¶7;Green tea;tea;4,50;3;2¶b;Mug;;;;0,5",
                "# id,name,category,price,stock,appeal¶7,Green tea,tea,4.5,3,2¶b,Mug,,,,0.5"
            })
    void readsTheColumnsByTheirUsualNames(String text) throws IOException {
        ProductTable table = read(text);
        assertThat(table.ids()).containsExactly("7", "b");
        assertThat(table.names()).contains(List.of("Green tea", "Mug"));
        assertThat(table.categories()).contains(List.of("tea", ""));
        assertThat(table.prices().orElseThrow()).containsExactly(4.5, Double.NaN);
        assertThat(table.stock().orElseThrow()).containsExactly(3, -1);
        assertThat(table.others().keySet()).singleElement().asString().isEqualToIgnoringCase("appeal");
        assertThat(table.appeal("appeal")).containsExactly(2, 0.5);
        assertThat(table.remarks().notes())
                .anyMatch(note -> note.contains("as the id") && note.contains("as the price"));
        assertThat(table.remarks().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            id¶tea¶milk ¦ tea|milk
            name¶Green tea¶Oat milk, 1 l¶Mug ¦ Green tea|Oat milk, 1 l|Mug
            product name¶Green tea¶Oat milk ¦ Green tea|Oat milk
            Product,Price¶Green tea,4¶Mug,9 ¦ Green tea|Mug
            name,price¶Mug,9¶#2 Pencils,1¶Tea,4 ¦ Mug|#2 Pencils|Tea
            id price¶tea 4¶mug 9 ¦ tea|mug
            ,price¶tea,4¶mug,9 ¦ tea|mug
            id,price¶1.0,4¶2.0,9 ¦ 1|2
            id,name,tags¶1,Tea,a|b¶2,Mug,c|d ¦ 1|2
            id;name¶1;Tea, green¶2;Mug, blue ¦ 1|2
            sku,name¶,Tea¶,Mug ¦ Tea|Mug
            id,name,price¶a,Tea,4¶id,name,price¶b,Total,9¶Total,,13 ¦ a|b
            """)
    void findsTheIds(String text, String ids) throws IOException {
        assertThat(String.join("|", read(text).ids())).isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            € 1.299,00|€ 5 ¦ 1299 5
            $1,299.00|$0.99 ¦ 1299 0.99
            1 299,00 kr|49,90 kr. ¦ 1299 49.9
            1.299|4,50 ¦ 1299 4.5
            1.299|4.50 ¦ 1.299 4.5
            1,299|0,5 ¦ 1.299 0.5
            $1,299|$499 ¦ 1299 499
            CHF 1'299.50|12.- ¦ 1299.5 12
            ₹1,29,900|₹ 99 ¦ 129900 99
            EUR 3|4 € ¦ 3 4
            1.234.567|2.500 ¦ 1234567 2500
            """)
    void readsPricesAsPeopleWriteThem(String cells, String expected) throws IOException {
        assertThat(read("id;price¶a;" + cells.replace("|", "¶b;")).prices().orElseThrow())
                .containsExactly(Arrays.stream(expected.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            id,price¶a,1¶b,2¶a,3 ¦ line 4: the product 'a' is listed twice, here and on line 2
            id,price¶a,1¶b,ask ¦ line 3: the price 'ask' in 'price' is not a number. Write
            id,price¶a,12 kg ¦ line 2: the price '12 kg' in 'price' is not a number
            id,price¶a,-$4 ¦ line 2: the price '-$4' in 'price' is negative
            id;price¶a;12¶b;1.299 ¦ line 3: '1.299' may have decimals or thousands
            id,price¶a,$4¶b,€5 ¦ line 3: '€5' is not in '$'
            id,name,price¶a,Tea,1,50 ¦ line 2: the row has 4 cells, but the header has 3
            id,stock¶a,2.5 ¦ line 2: units must be a whole number
            id,name¶a,Tea¶,Mug ¦ line 3: ',Mug' has no id
            a,Tea,4¶b,Mug,9 ¦ is known as the id
            id,price ¦ lists no product
            id,x,x¶a,1,2 ¦ two columns are called 'x'
            """)
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("products.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            young ¦ line 3: the appeal '-1' in the column 'young' is negative
            old ¦ line 2: the appeal in the column 'old' is missing
            brand ¦ line 2: the appeal 'Acme' in the column 'brand' is not a number
            rich ¦ no column 'rich' to give the appeal. Add it, or choose among 'young', 'old', 'brand'
            """)
    void checksAColumnWhenItIsAskedForAsAppeal(String column, String message) throws IOException {
        ProductTable table = read("id,young,old,brand¶a,1.125,,Acme¶b,-1,2,Acme");
        assertThat(table.has(column)).isEqualTo(!column.equals("rich"));
        assertThatThrownBy(() -> table.appeal(column))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("products.csv", message);
    }

    @Test
    void knowsEachRowsLineAndSaysWhatItSkipped() throws IOException {
        ProductTable table = read("Range¶id,name,price¶a,\"Green¶tea\",4¶¶#Hit,Hit,5¶b,Mug,9¶Total,,18");
        assertThat(table.lines().toIntArray()).containsExactly(3, 6, 7);
        assertThat(table.remarks().warnings())
                .anyMatch(warning -> warning.contains("#Hit") && warning.contains("as data"))
                .anyMatch(warning -> warning.contains("line 8") && warning.contains("total"));
    }

    @Test
    void readsCostsAndUnitsPerPurchase() throws IOException {
        ProductTable table = read("id,price,cost,units_per_purchase¶tea,4,2.50,1.125¶mug,9,,");
        assertThat(table.costs().orElseThrow()).containsExactly(2.5, Double.NaN);
        assertThat(table.unitsPerPurchase().orElseThrow()).containsExactly(1.125, Double.NaN);
        assertThat(read("id,cost¶tea,high").remarks().warnings())
                .singleElement()
                .asString()
                .contains("costs", "'high'");
        assertThatThrownBy(() -> read("id,units_per_purchase¶tea,0")).hasMessageContaining("above 0");
    }

    private ProductTable read(String text) throws IOException {
        return ProductFile.read(Files.writeString(
                folder.resolve("products.csv"), text.replace('¶', '\n').replace('→', '\t')));
    }
}
