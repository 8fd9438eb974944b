package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;

/**
 * Against values from an independent program. Each comparison allows four standard errors of the difference, plus the
 * rounding of the reference, so a right model fails one in 16,000.
 */
class ReferenceValuesTest {
    private static final Path DATA = Path.of(System.getProperty("sapwalk.root"), "../shared/data");
    private static final int NETWORKS = 1000;
    private static final double REFERENCE_NETWORKS = 4000;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # layers, E[D-], rho, r,  E[H],  E[D+(25)], v(4), v(8)
            er, er,   0,    ,    1,   45.31, 3.896, 0.0468, 0.0888
            er, sf,   4,    ,    1,   32.67, 3.545, 0.0339, 0.0651
            er, er,   4,    ,    1,   31.98, 3.519, 0.0332, 0.0637
            er, er,   8,    ,    1,   26.14, 3.178, 0.0273, 0.0525
            sf, sf,   4,    ,    1,   19.75, 3.390, 0.0211, 0.0405
            sf, er,   4,    ,    1,   19.58, 3.366, 0.0209, 0.0401
            er, er,   8,    ,    0.5, 31.92, 3.519, 0.0332, 0.0635
            er, er,   4,    0,   1,   31.92, 3.518, 0.0331, 0.0636
            er, er,   4,    1,   1,   26.72, 3.212, 0.0285, 0.0499
            sf, sf,   4,    0,   1,   19.82, 3.386, 0.0212, 0.0408
            sf, sf,   4,    1,   1,   14.13, 2.355, 0.0162, 0.0288
            sf, sf,   4,    0.5, 0.5, 18.98, 3.253, 0.0207, 0.0387
            """)
    void modelNetworks(
            String positive,
            String negative,
            double negativeDegree,
            Double rho,
            double r,
            double length,
            double degreeAt25,
            double visitsOf4,
            double visitsOf8) {
        Results results = Batch.of(Parameters.defaults()
                        .with("networks", NETWORKS)
                        .with("network.positive.model", positive)
                        .with("network.negative", Map.of("model", negative, "meanDegree", negativeDegree))
                        .with("network.degreeCorrelation", rho)
                        .with("walk.pruningProbability", r))
                .run();

        // The reference has the same design with more networks, which gives its error.
        double both = Math.sqrt(1 + NETWORKS / REFERENCE_NETWORKS);
        assertNear(results.summary(), "mean_length", length, both, 0.005);
        assertNear(results.rows("evolution").get(25), "mean_positive_degree", degreeAt25, both, 0.0005);
        assertNear(results.rows("visits-by-degree").get(4), "probability", visitsOf4, both, 0.00005);
        assertNear(results.rows("visits-by-degree").get(8), "probability", visitsOf8, both, 0.00005);
    }

    @ParameterizedTest
    @CsvSource({
        "out.ucidata-gama,             false, 4.674758, 5.665645",
        "wiki-table1.tsv,              false, 48.46,    68.32",
        "wikiElec.ElecBs3.txt.gz,      true,  49.32,    68.43",
        "soc-sign-bitcoinalpha.csv.gz, true,  15.88,    17.18",
        "soc-sign-epinions.txt.gz,     true,  21.22,    22.53"
    })
    void realNetworks(String file, boolean largestComponent, double length, double withoutNegative) {
        assumeTrue(Files.exists(DATA.resolve(file)), "the public network " + file + " is not at hand");
        List<Row> rows = Batch.of(Parameters.parse("{runs: 400000, observe: {evolution: false}}")
                        .with("network.file", DATA.resolve(file))
                        .with("network.largestComponent", largestComponent)
                        .with("sweep.network.dropNegative", List.of(false, true)))
                .run()
                .rows("summary");

        // The references have ten times the walks, or are exact.
        assertNear(rows.get(0), "mean_length", length, Math.sqrt(1.1), 0.005);
        assertNear(rows.get(1), "mean_length", withoutNegative, Math.sqrt(1.1), 0.005);
    }

    private static void assertNear(Row row, String column, double reference, double errorFactor, double rounding) {
        assertThat(row.number(column))
                .as(column)
                .isCloseTo(reference, within(4 * errorFactor * row.number(column + "_se") + rounding));
    }
}
