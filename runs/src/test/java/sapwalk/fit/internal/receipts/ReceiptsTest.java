package sapwalk.fit.internal.receipts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Remarks;

/** In the tables here, a slash between spaces ends a line. */
class ReceiptsTest {
    private static final Path DATA = Path.of(System.getProperty("sapwalk.root"), "../shared/data/receipts");

    @TempDir
    Path folder;

    private final Remarks remarks = new Remarks();

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A row for each purchase.
                "order_id,product / 1,tea / 1,jam / 2,egg / 3,jam / 3,egg / 3,tea",
                "Sales of May / Item;Receipt No. / tea;1 / egg;2 / jam;3 / jam;1 / egg;3 / tea;3",
                "1,tea / 1,jam / 2,egg / 3,jam / 3,egg / 3,tea",
                "id,item / 1,tea / 1,jam / 2,egg / 3,jam / 3,egg / 3,tea",
                "order,sku,position / 1,jam,2 / 1,tea,1 / 2,egg,1 / 3,tea,10 / 3,jam,1 / 3,egg,2",
                "order,item,qty / 1,tea,1 / 1,jam,2 / 1,egg,(1) / 2,egg,1 / 2,tea,1- / 3,jam,1 / 3,egg,1 / 3,tea,1",
                "order,item / １,tea / 1,jam / ２,egg / ３,jam / ３,egg / ３,tea",
                "invoice,item / 1,tea / ,jam / 2,egg / 3,jam / ,egg / ,tea",
                "Name,Lineitem name,Lineitem sku,Id / #1,tea,,71 / #1,jam,, / #2,egg,E1,72 / #3,jam,,73 / #3,egg,E1, / #3,tea,,",
                "Kuitti;Rivi;Tuote;Hinta / 7;1;tea;1,50 / 7;2;jam;2,20 / 8;3;egg;0,30 / 9;4;jam;2,20 / 9;5;egg;0,30 / 9;6;tea;1,50",
                "order,item / #a1,tea / #a1,jam / b2,egg / #a3,jam / #a3,egg / #a3,tea",
                // With the basket in several columns.
                "member,date,item / a,1 May 9:01,tea / a,1 May 9:01,jam / b,1 May 9:01,egg / a,2 May,jam / a,2 May,egg / a,2 May,tea",
                "customer,date,item / a,2024-05-01 09:01,tea / a,2024-05-01 09:02,jam / b,2024-05-01 09:01,egg"
                        + " / a,2024-05-02 10:00,jam / a,2024-05-02 10:00,egg / a,2024-05-02 10:00,tea",
                "store,receipt,item / x,1,tea / x,1,jam / y,1,egg / x,2,jam / x,2,egg / x,2,tea",
                "date,time,item / 1.5.24,9:01,tea / 1.5.24,9:01,jam / 1.5.24,9:07,egg / 2.5.24,9:01,jam / 2.5.24,9:01,egg / 2.5.24,9:01,tea",
                // A row for each basket.
                "tea,jam / egg / jam,egg,tea",
                "sep=, / \"tea \",jam / egg / jam,egg,tea",
                "tea , jam,, / egg,nan,nan / jam,egg,tea,",
                "0,1,2 / tea,jam, / egg,, / jam,egg,tea",
                "Item(s),Item 1,Item 2,Item 3 / 2,tea,jam, / 1,egg,, / 3,jam,egg,tea",
                "T1,tea,jam / T2,egg / T3,jam,egg,tea",
                "\"tea,jam\" / egg / \"jam,egg,tea\"",
                "Products / \"tea, jam\" / egg / \"jam, egg, tea\"",
                "tid,items / 1,\"tea,jam\" / 2,egg / 3,\"jam,egg,tea\"",
                "transaction,products / 1,\"['tea', 'jam']\" / 2,['egg'] / 3,\"['jam', 'egg', 'tea']\"",
                "order,items / 1,\"2 x tea, 1 x jam\" / 2,1 x egg / 3,\"1 x jam, 3 x egg, 1 x tea\"",
                "customer,items / a,tea|jam / a,egg / a,jam|egg|tea",
                "order,items / 1,tea|jam / 2,egg / 3,jam|egg|tea",
            })
    void readsEveryLayoutOfTheSameBaskets(String table) throws IOException {
        assertThat(baskets(read(table))).containsExactly("tea jam", "egg", "jam egg tea");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tea,jam,egg / 1,1,0 / 0,0,1 / 1,1,1",
                ",tea,jam,egg / 0,True,True,False / 1,False,False,True / 2,True,True,True",
                "invoice;tea;jam;egg / 17;x;x; / 18;;;x / 19;x;x;x",
                "tea,jam,egg / t,t,? / ?,?,t / ?,?,? / t,t,t",
                "order,tea,jam,egg,Total / 7,1.0,1.0,0.0,2.0 / 8,0.0,0.0,1.0,1.0 / 9,1.0,1.0,1.0,3.0 / 10,0.0,0.0,0.0,0.0",
            })
    void readsAColumnForEachProduct(String table) throws IOException {
        assertThat(baskets(read(table))).containsExactly("tea jam", "egg", "tea jam egg");
    }

    @Test
    void readsNumberedProductsBetweenSpaces() throws IOException {
        assertThat(baskets(read("0 1 2 3 / 30 31 / 2 / 1 30 7"))).containsExactly("0 1 2 3", "30 31", "2", "1 30 7");
    }

    @Test
    void warnsOfATitleAboveBasketsAndOfIdsThatMayBeOne() throws IOException {
        Receipts receipts = read("My shop / tea,caf\u00e9 / cafe\u0301 / jam,tea,Tea. / jam,tea / tea");

        assertThat(receipts.products())
                .extracting(Product::id)
                .containsExactly("My shop", "tea", "café", "jam", "Tea.");
        assertThat(String.join(" ", remarks.warnings())).contains("('My shop') as a basket", "'Tea.' and 'tea'");
    }

    @Test
    void saysWhatItLeavesOut() throws IOException {
        Receipts receipts =
                read("order;sku;description;qty;price;order status / 1;A;Tea;3;1,50 €;paid / 1;A;Tea;1;1,70 €;"
                        + " / 1;B;Jam;-1;2,00 €; / 2;A;Tea bags;1;9,00 €;paid / 2;C;Gift;1;0,00 €; / 2;;;1;1,00 €;"
                        + " / 3;A;Tea;1;1,50 €;voided / 3;B;Jam;1;2,00 €;");

        assertThat(receipts.lines()).isEqualTo(8);
        assertThat(baskets(receipts)).containsExactly("A", "A");
        assertThat(receipts.products()).extracting(Product::id, Product::name).containsExactly(tuple("A", "Tea"));
        assertThat(String.join(" ", remarks.notes()))
                .contains("'order' as the basket, 'sku' as the product, 'description' as the name")
                .contains(
                        "1 line without a product",
                        "2 lines marked as cancelled",
                        "1 line with a quantity of 0 or less")
                .contains("1 line with a price of 0 or less", "Merged 1 line");
    }

    @Test
    void aDoubtfulReadingThatTheUserChoseGoesThrough() throws IOException {
        Reading reading = new Reading(
                Optional.of(Layout.LINES), Map.of(), Separator.AUTO, Optional.empty(), List.of(), Optional.empty());

        assertThat(baskets(read(write("order,item / 1,tea / 2,jam / 3,tea / 4,egg"), reading, remarks)))
                .hasSize(4);
        assertThat(remarks.warnings()).singleElement().asString().contains("every basket has just one product");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Номер чека, Товар, Зелёный чай, Варенье",
        "x-windows-949, 영수증번호, 상품명, 녹차, 딸기잼",
        "GBK, 订单号, 商品名称, 绿茶, 草莓果酱",
        "Shift_JIS, 伝票番号, 商品名, 緑茶, いちごジャム"
    })
    void recognisesCodePages(String encoding, String order, String item, String tea, String jam) throws IOException {
        String table = "%s,%s\n1,%3$s\n1,%4$s\n2,%3$s\n".formatted(order, item, tea, jam);
        Path file = Files.writeString(folder.resolve("receipts.csv"), table, Charset.forName(encoding));

        assertThat(baskets(read(file, Reading.BY_CONTENT, remarks))).containsExactly(tea + " " + jam, tea);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "order,item / 2,egg / 3,jam > tea jam|egg|jam > Left out 1 receipt that an earlier file",
                "item;order / jam;1 / tea;2 > tea jam|egg|jam|tea > Kept 2 receipts apart"
            })
    void saysWhatItDoesWhereFilesShareReceiptNumbers(String second, String baskets, String said) throws IOException {
        Path first = Files.move(write("order,item / 1,tea / 1,jam / 2,egg"), folder.resolve("first.csv"));
        Sources both = new Sources(
                List.of(first, write(second)),
                Optional.empty(),
                Optional.empty(),
                Reading.BY_CONTENT,
                1,
                List.of(),
                List.of());

        assertThat(String.join("|", baskets(Receipts.read(both, remarks)))).isEqualTo(baskets);
        assertThat(remarks.notes() + " " + remarks.warnings()).contains(said);
    }

    @Test
    void takesTheColumnsThatTheUserNames() throws IOException {
        Map<Role, List<String>> columns =
                Map.of(Role.BASKET, List.of("where", "2"), Role.PRODUCT, List.of("what"), Role.PRICE, List.of("none"));
        Reading reading =
                new Reading(Optional.empty(), columns, Separator.AUTO, Optional.empty(), List.of(), Optional.empty());

        Path file = write("where,slip,what,price / x,1,tea,0 / y,1,egg,0 / x,1,jam,0");

        assertThat(baskets(read(file, reading, remarks))).containsExactly("tea jam", "egg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "wo,was,wie / x,tea,1 / y,jam,1 / z,tea,2 / x,jam,1 / y,tea,1 > --column basket=NAME --column product=",
                "Order no,item / 1,tea / 2,jam / 3,tea / 4,egg > --column 'basket=Order no' --column product=item",
                "order,item / 1,a / 1,b / 2,c / 3,d / 3,e / 4,f > every product is sold just once",
                "order,item / 1,1.50 / 1,2.20 / 2,1.50 / 3,2.20 / 3,0.99 / 4,1.50 > look like dates, times or money",
                "order,item / 1,yes / 1,no / 2,yes / 3,no / 3,yes / 4,no > look like yes and no",
                "date,item,price / 1.5.24,tea,2 / 1.5.24,jam,3 > cannot tell which column is the basket",
                "order,item,qty / 1,tea,1 / 1,jam,two > line 3: the quantity 'two' is not a number",
                "order,item / 1,tea / 1,salt, coarse / 2,jam > line 3: the row has 3 cells",
                "1 2 -1 3 -1 -2 / 2 -1 1 -1 -2 > sequence format",
                "order,item > a header and no rows",
                "order,item,qty / 1,tea,-1 / 1,jam,-2 > it has no sales",
                "tea,jam,egg / 1,0,1 / 0,perhaps,1 / 1,1,0 / 0,0,1 > under 'jam' is neither",
                "1,0,1 / 0,1,1 / 1,1,0 / 0,0,1 > its columns have no names",
            })
    void refusesWhatItCannotRead(String table, String message) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "online-retail.csv.gz, 19960, 3922, 26.03",
        "groceries.csv, 9835, 169, 4.41",
        "BreadBasket_DMS.csv, 9531, 95, 2.06",
        "tafeng_future.csv, 13858, 10460, 6.59",
        "basket_analysis.csv, 999, 16, 6.45",
        "shopify-orders.csv, 19, 14, 2.11",
    })
    void givesTheCountsOfPublicReceipts(String name, int baskets, int products, double meanSize) {
        assumeTrue(Files.exists(DATA.resolve(name)), name + " is not at hand");

        Receipts receipts = read(DATA.resolve(name), Reading.BY_CONTENT, remarks);

        assertThat(receipts.baskets().count()).isEqualTo(baskets);
        assertThat(receipts.products()).hasSize(products);
        assertThat(receipts.baskets().meanSize()).isCloseTo(meanSize, within(0.005));
    }

    private Receipts read(String table) throws IOException {
        return read(write(table), Reading.BY_CONTENT, remarks);
    }

    private static Receipts read(Path file, Reading reading, Remarks remarks) {
        return Receipts.read(
                new Sources(List.of(file), Optional.empty(), Optional.empty(), reading, 1, List.of(), List.of()),
                remarks);
    }

    private Path write(String table) throws IOException {
        return Files.writeString(folder.resolve("receipts.csv"), table.replace(" / ", "\n") + "\n");
    }

    private static List<String> baskets(Receipts receipts) {
        return IntStream.range(0, receipts.baskets().count())
                .mapToObj(basket -> IntStream.of(receipts.baskets().get(basket))
                        .mapToObj(product -> receipts.products().get(product).id())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
