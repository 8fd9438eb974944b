package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.results.Row;
import sapwalk.runs.Comparison;
import sapwalk.runs.ExactWalks;
import sapwalk.runs.Folders;

/** Fits a known shop many times, each time to new receipts, and holds the answers' intervals to the exact answer. */
class FitCoverageTest {
    private static final int FITS = Integer.getInteger("sapwalk.coverage.fits", 25);
    private static final int RECEIPTS = Integer.getInteger("sapwalk.coverage.receipts", 1000);

    /** Users stop before the products run out, since receipts cannot show whether they would then have gone on. */
    private static final Parameters SHOP = Parameters.parse("""
            network: {file: seven.csv}
            products: {file: seven-products.csv}
            walk: {start: appeal, preference: weight, browsing: 0.2, stopByStep: [0.1, 0.3, 0.6, 1], substitution: 0.5}
            """, Folders.PARAMS);

    /** Product a has a substitute and complements. Product f is rare and dear, and has only complements. */
    private static final List<String> EDITS = List.of("{product: a, stock: 0}", "{product: f, stock: 0}");

    @TempDir
    Path folder;

    @Test
    void intervalsHoldTheTrueChangeInRevenueAndAreNotMuchWiderThanTheFitsScatter() throws IOException {
        List<Parameters> fits = new ArrayList<>();
        for (int seed = 1; seed <= FITS; seed++) {
            fits.add(fit(seed));
        }
        double coverage = 0;
        double width = 0;
        for (String edit : EDITS) {
            double truth = ExactWalks.revenue(SHOP.withEdit(edit)) - ExactWalks.revenue(SHOP);
            List<Row> answers = fits.stream()
                    .map(fit -> Comparison.of(fit, fit.withEdit(edit))
                            .run()
                            .rows("changes-summary")
                            .get(0))
                    .toList();
            double mean =
                    answers.stream().mapToDouble(row -> row.number("change")).sum() / FITS;
            double squares = answers.stream()
                    .mapToDouble(row -> Math.pow(row.number("change") - mean, 2))
                    .sum();
            double needed = 2 * 1.96 * Math.sqrt(squares / (FITS - 1));
            for (Row row : answers) {
                coverage += row.number("change_low") <= truth && truth <= row.number("change_high") ? 1 : 0;
                width += (row.number("change_high") - row.number("change_low")) / needed;
            }
        }
        coverage /= FITS * EDITS.size();
        width /= FITS * EDITS.size();
        System.out.printf("Coverage %.3f, with intervals %.2f times as wide as needed.%n", coverage, width);

        assertThat(coverage).isGreaterThanOrEqualTo(0.9);
        assertThat(width).isLessThanOrEqualTo(1.5);
    }

    /** Whom users switch to is an assumption, which no interval covers. So the fit takes the known shop's rule. */
    private Parameters fit(int seed) throws IOException {
        List<String> baskets = new ArrayList<>();
        SapModel model = Scenario.of(SHOP.with("seed", seed)).model(0);
        model.addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                baskets.add(String.join(
                        ",",
                        IntStream.range(0, user.purchases())
                                .mapToObj(step -> model.network().id(user.purchase(step)))
                                .toList()));
            }
        });
        model.simulate(0, RECEIPTS);
        Files.write(folder.resolve("receipts.csv"), baskets);
        new Shell(folder)
                .succeed("fit HERE/receipts.csv --products ROOT/params/seven-products.csv --layout baskets --no-header"
                        + " --ordered --segments 1 --no-report --out HERE/" + seed);
        return Parameters.read(folder.resolve(seed + "/scenario.yaml"))
                .withAssignment("products.replacementFile=null")
                .with("seed", seed)
                .with("runs", RECEIPTS / 10);
    }
}
