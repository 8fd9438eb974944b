package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;

/** In the tables of cases, ¶ is a line end and → a tab. */
class ProductTablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tea,12¶007,0",
                "\uFEFFnode,stock¶tea,12¶007,0",
                "Stock of the shop;¶¶UNITS;Product¶12,0;tea¶0;007",
                "# stock¶tea 12¶007 0",
                "Stock of the shop¶tea→12¶007→0",
                "Product stock¶node stock¶tea 12¶007 0",
                "name,sku,price,quantity¶Green tea,tea,2.50,12¶Bond,007,1,0"
            })
    void readsUnits(String table) {
        assertThat(read(table, ProductTables::readUnits)).containsExactly(Map.entry("tea", 12), Map.entry("007", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            tea,1¶milk,-1      ¦ line 2: units must be a whole number
            tea,many¶milk,1    ¦ line 1: units must be a whole number
            tea,1.5            ¦ line 1: units must be a whole number
            tea;1.000          ¦ decimals or thousands
            tea,1,000¶milk,2   ¦ line 1: 'tea,1,000' is not a product and its units
            tea,¶milk,2        ¦ line 1: 'tea,' is not a product and its units
            tea,1¶tea,2        ¦ line 2: the product 'tea' is listed twice
            node,stock         ¦ lists no product
            """)
    void refusesBadUnits(String table, String message) {
        assertThatThrownBy(() -> read(table, ProductTables::readUnits))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b¶c,d",
                "source,target¶a,b¶c,d",
                "Pairs to try¶From;To¶a;b¶c;d",
                "product1 product2¶a b¶c d",
                "rank,action,source,target,gain¶1,add-positive,a,b,0.5¶2,add-positive,c,d,0.7"
            })
    void readsPairs(String table) {
        assertThat(read(table, ProductTables::readPairs)).containsExactly(Map.entry("a", "b"), Map.entry("c", "d"));
    }

    @Test
    void keepsSpacesInIdsBetweenTabs() {
        assertThat(read("green tea→1¶black tea→2", ProductTables::readUnits))
                .containsOnlyKeys("green tea", "black tea");
    }

    @Test
    void refusesARowThatIsNoPair() {
        assertThatThrownBy(() -> read("a,b¶c¶d,e", ProductTables::readPairs))
                .hasMessageContaining("line 2: 'c' is not a pair");
        assertThatThrownBy(() -> read("c¶d,e¶f,g", ProductTables::readPairs))
                .hasMessageContaining("line 1: 'c' is not a pair");
    }

    private static <T> T read(String table, Function<Path, T> reader) {
        return Samples.withFile(Samples.text(table).getBytes(UTF_8), reader);
    }
}
