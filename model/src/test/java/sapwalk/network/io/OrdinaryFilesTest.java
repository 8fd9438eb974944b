package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sapwalk.network.io.Samples.options;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.products.internal.io.ProductFile;

/** Small files as R, pandas, NetworkX, Excel, KONECT and others write them. Each stands for a kind. */
class OrdinaryFilesTest {
    private static final Path CASES = Path.of("src/test/resources/sapwalk/network/io/cases");

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a1-two-mode-count-line.txt ¦ ¦ 7 4 2 ¦ left nodes, right nodes and links
            a2-sif-several-targets.sif ¦ ¦ 6 4 2 ¦
            a3-header-trust.csv ¦ ¦ 5 4 2 ¦
            a3-header-complement.csv ¦ ¦ 5 4 2 ¦
            a3-header-support.csv ¦ ¦ 4 3 0 ¦ no negative link
            a4-pandas-header-012.csv ¦ ¦ 5 4 2 ¦
            a4-pandas-stack.csv ¦ ¦ 5 4 2 ¦
            a5-matrix-grand-total.csv ¦ ¦ 3 2 1 ¦
            a5-matrix-crosstab-all.csv ¦ ¦ 3 2 1 ¦
            a6-unrelated-negative-column.csv ¦ signs={also_buy: +, also_view: negative} ¦ 5 4 2 ¦
            a7-r-missing-end.csv ¦ ¦ 5 4 2 ¦ an end is a missing value
            a8-cross-price-elasticity.csv ¦ ¦ 5 2 4 ¦ positive cross-price elasticity means substitutes
            a8-cross-price-elasticity.csv ¦ flipSigns=true ¦ 5 4 2 ¦
            a9-ids-in-cp1251.csv ¦ ¦ 3 2 1 ¦ do not look like Windows-1252, and may be garbled. To mend that, try network.encoding=windows-1251
            a9-ids-in-cp1251.csv ¦ encoding=windows-1251 ¦ 3 2 1 ¦
            b1-nan-correlation.gml ¦ ¦ 4 2 1 ¦ 1 row whose sign is missing
            b1-nan-correlation.gml ¦ signs={NAN: none} ¦ 4 2 1 ¦
            b2-empty-sign.csv ¦ ¦ 4 2 1 ¦ 1 row whose sign is missing
            c1-rules-header.csv ¦ ¦ 3 2 1 ¦
            c1-header-called-title.csv ¦ ¦ 5 4 2 ¦
            c2-matrix-pandas-pivot.csv ¦ ¦ 5 4 2 ¦ only a row or only a column for 'honey', 'milk', 'tea'
            c2-matrix-x-diagonal.csv ¦ ¦ 3 2 1 ¦
            c2-matrix-numbered-rows.csv ¦ ¦ 5 4 2 ¦
            c3-sif-words.sif ¦ signs={activates: +, inhibits: negative} ¦ 5 4 2 ¦
            c4-unsigned-edge-labels.gml ¦ ¦ 3 2 0 ¦ no negative link
            c5-numbered-rows-hash.csv ¦ ¦ 5 4 2 ¦
            d1-two-layers.dl ¦ signs={POS: positive, NEG: negative} ¦ 3 2 1 ¦
            d2-node-link.json ¦ ¦ 5 4 2 ¦
            d3-edges.xlsx ¦ ¦ 3 2 1 ¦
            f3-multigraph-key.gexf ¦ ¦ 4 5 0 ¦ no negative link
            f4-link-label.net ¦ ¦ 4 2 2 ¦
            """)
    void givesTheRightCounts(String name, String keys, String counts, String warning) {
        LoadedNetwork loaded = Samples.read(CASES.resolve(name), options(keys));
        SignedNetwork network = loaded.network();
        assertThat(network.nodes() + " " + network.positive().links() + " "
                        + network.negative().links())
                .isEqualTo(counts);
        if (warning == null) {
            assertThat(loaded.warnings()).isEmpty();
        } else {
            assertThat(loaded.warnings()).singleElement().asString().contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a6-unrelated-negative-column.csv ¦ 'type' or 'price_diff' could hold the signs
            c2-matrix-significance-stars.csv ¦ line 2: '0.5**' is not a number
            c2-matrix-remarks-column.csv ¦ the matrix has a column 'Remarks' with no row
            c3-sif-words.sif ¦ 'activates' in column 2 is not a sign
            c3-activation-words.tsv ¦ network.signs={'Activation': ?, 'Repression': ?}
            c5-amazon-lists.csv ¦ the cells hold lists of products
            f1-out.dynamic ¦ marked dynamic, +1 adds a link and -1 removes it
            f2-cut-in-second-member.gz ¦ the file is cut short
            19-bad-string-index.xlsx ¦ the workbook is damaged
            f5-open-quote.csv ¦ line 2: a quote opens in this row and is never closed
            """)
    void refusesForTheRightCause(String name, String message) {
        assertThatThrownBy(() -> NetworkFiles.read(CASES.resolve(name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            e1-stock-price-column.csv ¦ 'price' is not a column of units
            """)
    void takesNoOtherColumnAsStock(String name, String message) {
        assertThatThrownBy(() -> ProductTables.readUnits(CASES.resolve(name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesTheColumnOfAStockFileThatNamesNodes() {
        Path file = CASES.resolve("e2-stock-sku-and-name.csv");
        assertThat(ProductTables.readStock(file, List.of("Aster phone", "Birch phone")::contains))
                .containsExactly(Map.entry("Aster phone", 6), Map.entry("Birch phone", 8));
        assertThat(ProductTables.readUnits(file)).containsOnlyKeys("A-100", "B-200");
    }

    @Test
    void takesUnitsAndNoFlagAsTheStock() {
        assertThat(ProductTables.readUnits(CASES.resolve("e3-stock-on-hand.csv"))
                        .values())
                .containsExactly(6, 8);
        assertThat(ProductFile.read(CASES.resolve("09-woo-products.csv"))
                        .stock()
                        .orElseThrow())
                .containsOnly(-1);
        assertThat(ProductFile.read(CASES.resolve("09-woo-products-counted.csv"))
                        .stock()
                        .orElseThrow())
                .containsExactly(500, 501, 502, 503, 504);
    }

    @Test
    void readsAccountantsBracketsAndEveryFormOfCell() {
        assertThat(Samples.links(NetworkFiles.read(CASES.resolve("16-negatives-in-brackets.csv"))))
                .contains("Green tea-Oat milk", "Green tea+Plum jam*1.5");
        assertThat(Samples.links(NetworkFiles.read(CASES.resolve("19-cell-forms.xlsx"))))
                .isEqualTo("1234567890120+2024-01-31 4006381333931+2024-01-31 Green-a_x0041_b 東京");
    }

    @Test
    void warnsOfTheTotalThatItSkips() {
        assertThat(warnings(() -> assertThat(ProductTables.readUnits(CASES.resolve("e4-stock-total-row.csv")))
                        .containsOnlyKeys("Aster phone", "Birch phone")))
                .contains("Skipped line 4 ('Total,14') as a total");
    }

    @Test
    void warnsOfAnEmptyParameterFile() {
        assertThat(warnings(() -> Parameters.read(CASES.resolve("e5-empty.yaml"))))
                .contains("the parameter file is empty");
    }

    private static String warnings(Runnable reading) {
        StringWriter log = new StringWriter();
        WriterAppender appender = WriterAppender.createAppender(null, null, log, "warnings", false, false);
        Logger root = (Logger) LogManager.getRootLogger();
        Level level = root.getLevel();
        appender.start();
        root.addAppender(appender);
        Configurator.setRootLevel(Level.WARN);
        try {
            reading.run();
        } finally {
            root.removeAppender(appender);
            Configurator.setRootLevel(level);
        }
        return log.toString();
    }
}
