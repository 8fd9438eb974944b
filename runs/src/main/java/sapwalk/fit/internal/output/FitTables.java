package sapwalk.fit.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.learn.Stage;
import sapwalk.fit.internal.links.Pair;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Score;
import sapwalk.internal.AtomicFiles;
import sapwalk.results.internal.CsvWriter;

/** Writes what was read, and the grounds for the shop. */
final class FitTables {
    static final String RECEIPTS = "receipts.csv";
    static final String SCORES = "fit.csv";
    static final String EVIDENCE = "evidence.csv";
    static final String CHECKS = "checks.csv";

    private FitTables() {}

    static void write(Fit fit, Check check, Path folder) {
        Sample.Read read = fit.sample().read();
        write(folder.resolve(RECEIPTS), csv -> {
            csv.row("lines", "baskets", "products", "mean_size");
            csv.row(read.lines(), read.baskets(), read.products(), read.meanSize());
        });
        write(folder.resolve(SCORES), csv -> scores(fit, csv));
        write(folder.resolve(EVIDENCE), csv -> evidence(fit, csv));
        write(folder.resolve(CHECKS), csv -> {
            csv.row("measure", "simulated", "simulated_se", "training", "training_se");
            check(csv, "size_gap", check, check::sizeGap);
            check(csv, "sales_matched", check, check::salesMatched);
            check(csv, "pairs_explained", check, check::pairsExplained);
        });
    }

    private static void scores(Fit fit, CsvWriter csv) {
        csv.row("model", "log_likelihood", "log_likelihood_se", "gain", "gain_se");
        for (Stage stage : Stage.values()) {
            Score score = fit.learnt().score(stage);
            if (stage == Stage.POPULARITY) {
                csv.row(stage.label(), score.mean(), score.error(), "", "");
            } else {
                Score gain = fit.learnt().gain(stage);
                csv.row(stage.label(), score.mean(), score.error(), gain.mean(), gain.error());
            }
        }
    }

    private static void evidence(Fit fit, CsvWriter csv) {
        csv.row(
                "source",
                "target",
                "source_name",
                "target_name",
                "weight",
                "counted",
                "observed",
                "expected",
                "p",
                "sure");
        for (Pair link : fit.links()) {
            Product source = fit.product(link.source());
            Product target = fit.product(link.target());
            csv.row(
                    source.id(),
                    target.id(),
                    source.label(),
                    target.label(),
                    fit.weight(link),
                    link.adjacent() ? "adjacent" : "together",
                    link.observed(),
                    link.expected(),
                    link.p(),
                    fit.isSure(link));
        }
    }

    private static void check(CsvWriter csv, String name, Check check, Function<Counts, Check.Estimate> measure) {
        Check.Estimate simulated = measure.apply(check.simulated());
        Check.Estimate training = measure.apply(check.training());
        csv.row(name, simulated.value(), simulated.error(), training.value(), training.error());
    }

    private static void write(Path file, Consumer<CsvWriter> rows) {
        AtomicFiles.write(file, out -> {
            try (CsvWriter csv = new CsvWriter(out, List.of())) {
                rows.accept(csv);
            }
        });
    }
}
