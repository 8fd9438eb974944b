package sapwalk.fit.internal.receipts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.table.internal.text.Remarks;

/** In the tables here, a slash between spaces ends a line. */
class MoneyAndDatesTest {
    @TempDir
    Path folder;

    private final Remarks remarks = new Remarks();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order,item,qty,price / 1,tea,1,3 / 1,jam,1,5 / 1,tea,1,3 / 2,tea,6,2",
                "order,item,qty,line total / 1,tea,1,3 / 1,jam,1,5 / 1,tea,1,3 / 2,tea,6,12"
            })
    void priceTimesUnitsTimesPurchasesIsTheRevenue(String table) throws IOException {
        assertThat(read(table).products())
                .extracting(
                        Product::id, Product::price, Product::unitsPerPurchase, Product::unitsError, Product::revenue)
                .containsExactly(tuple("tea", 2.25, 4.0, 2.0, 18.0), tuple("jam", 5.0, 1.0, 0.0, 5.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"98,tea,60,3 / 99,tea,-60,3", "98,tea,4006381,3", "98,tea,2,3000"})
    void aReturnedOrMistypedOrderCountsAsAUsualOne(String giant) throws IOException {
        Product tea = read(teaAndJam(giant)).products().get(0);

        assertThat(tea).extracting(Product::price, Product::unitsPerPurchase).containsExactly(3.0, 2.0);
        assertThat(remarks.notes())
                .anyMatch(note -> note.contains("Set aside 1 giant order") && note.contains("'tea'"));
    }

    @Test
    void aLargeOrderThatStoodAndADearProductCountInFull() throws IOException {
        assertThat(read(teaAndJam("98,tea,60,3 / 98,piano,1,9000")).products())
                .extracting(Product::revenue)
                .containsExactly(9 * 2 * 3 + 180.0, 9 * 5.0, 9000.0);
    }

    @Test
    void countsTradingDaysAndNamesWhatCameLateOrStopped() throws IOException {
        LocalDate start = LocalDate.of(2024, 1, 1);
        Sample sample = read("order,date,item / "
                + rows(120, i -> {
                    String basket = i + "," + start.plusDays(i / 2 * 2L) + ",";
                    return basket + "tea / " + basket + (i < 60 ? "soup" : i == 60 ? "rare" : "ice");
                }));

        assertThat(sample.usersPerDay()).hasValue(2);
        assertThat(String.join(" ", remarks.notes()))
                .contains("60 trading days", "1 product came late", "'ice' (first sold 2024-03-01)")
                .contains("1 product stopped", "'soup' (last sold 2024-02-28)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-01T10:00:00Z|2024-03-02 09:00",
                "1.3.24|2.3.24",
                "03/01/2024 9:15 PM|03/02/2024 8:00 AM",
                "01-Mar-2024|2 März 2024",
                "Fri, March 1, 2024|Mar 2nd 2024",
                "20240301|2024年3月2日",
                "45352.4|1709380800"
            })
    void readsDatesAsTillsWriteThem(String twoDays) {
        double first = (double) LocalDate.of(2024, 3, 1).toEpochDay();

        assertThat(Dates.days(List.of(twoDays.split("\\|", -1)))).containsExactly(first, first + 1);
    }

    private static String teaAndJam(String more) {
        return "order,item,qty,price / " + rows(9, i -> i + ",tea,2,3 / " + i + ",jam,1,5") + " / " + more;
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(" / "));
    }

    private Sample read(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("receipts.csv"), table.replace(" / ", "\n"));
        return Sample.of(
                new Sources(
                        List.of(file), Optional.empty(), Optional.empty(), Reading.BY_CONTENT, 1, List.of(), List.of()),
                1,
                remarks);
    }
}
