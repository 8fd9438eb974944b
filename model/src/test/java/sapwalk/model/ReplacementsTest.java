package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;

class ReplacementsTest {
    @TempDir
    Path folder;

    /** The appeal of a is 3, of b 2, of c 1, of d 4 and of e 1. The rows of a have the weights c 3, b 1 and e 0.5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a | c 0.55, b 0.36, e 0.09         | ''
            a | b 0.80, e 0.20                 | edits=[{product: c, stock: 0}]
            a | b 0.62, c 0.23, e 0.15         | walk.priceElasticity=2; edits=[{product: c, priceTimes: 2}]
            d | ''                             | edits=[{product: b, stock: 0}]
            c | a 1.00                         | ''
            f | h 1.00                         | ''
            d | b 0.50, x 0.50                 | edits=[{product: x, like: b}]
            x | d 0.67, b 0.33                 | edits=[{product: x, like: d}]
            a | ''                             | walk.substitution=
            """)
    void theSharesOfThoseWhoSwitch(String wish, String shares, String settings) {
        SapModel model = Fixtures.shop(Fixtures.REPLACEMENTS + "; walk.substitution=0.5;" + settings);

        assertThat(model.replacements(model.product(wish)).entrySet().stream()
                        .map(entry -> String.format(
                                Locale.ROOT, "%s %.2f", model.network().id(entry.getKey()), entry.getValue()))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(shares);
    }

    @Test
    void aProductThatIsTooDearDoesNotReplaceItself() {
        SapModel model =
                Fixtures.shop("walk.start=[f]; walk.substitution=1; walk.priceElasticity=1; walk.maxPurchases=1;"
                        + "market.users=200; edits=[{product: f, priceTimes: 2}, {product: h, stock: 0}]");
        model.simulate(0, 1);

        assertThat(model.lostSales(model.product("f"))).isPositive();
        assertThat(model.substitutedSales(model.product("f"))).isZero();
    }

    @Test
    void rowsMayGiveNamesAndOtherColumns() throws IOException {
        SapModel model = with("Replacement;Product;why;Weight/Honey;Green tea;sweet;0,5");

        assertThat(model.replacements(0)).containsOnlyKeys(model.product("e"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product,replacement,weight/a,b,1/a,Hony,1 | line 3: the row names 'Hony'
            product,replacement,weight/a,b,1/a,b,2    | line 3: 'b' is listed twice for 'a'
            product,replacement,weight/a,a,1          | cannot replace itself
            product,replacement,weight/a,b,-1         | line 2: the weight must be
            product,replacement,weight/a,b,1/a,,1     | line 3: 'a,,1' is not a product and its replacement
            product,instead,weight/a,b,1              | no column 'replacement'
            """)
    void aFaultIsNamed(String lines, String message) {
        assertThatThrownBy(() -> with(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private SapModel with(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"), lines.replace('/', '\n'));
        return Fixtures.shop("walk.substitution=1; products.replacementFile=" + file);
    }
}
