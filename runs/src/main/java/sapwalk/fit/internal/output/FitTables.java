package sapwalk.fit.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Score;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.SpreadsheetText;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.CsvWriter;
import sapwalk.table.internal.text.Remarks;

/** Writes what was read, and the grounds for the shop. */
final class FitTables {
    static final String RECEIPTS = "receipts.csv";
    static final String SCORES = "fit.csv";
    static final String EVIDENCE = "evidence.csv";
    static final String CHECKS = "checks.csv";

    static final String SUMMARY = "fit-summary.csv";
    static final String NOTES = "fit-notes.csv";

    private static final String WARNING = "warning";

    private FitTables() {}

    static void write(Fit fit, Check check, Verdict verdict, Remarks remarks, Path folder) {
        Sample.Read read = fit.sample().read();
        write(folder.resolve(RECEIPTS), csv -> {
            csv.row("lines", "baskets", "products", "mean_size");
            csv.row(read.lines(), read.baskets(), read.products(), read.meanSize());
        });
        write(folder.resolve(SUMMARY), csv -> {
            long substitutes =
                    fit.links().stream().filter(TestedPair::isTooRare).count();
            csv.row("products", "segments", "complements", "substitutes", "ordered", "verdict");
            csv.row(
                    fit.shop().products(),
                    fit.shop().segments(),
                    fit.links().size() - substitutes,
                    substitutes,
                    fit.ordered(),
                    verdict.headline());
        });
        write(folder.resolve(NOTES), csv -> {
            csv.row("kind", "text");
            remarks.notes().forEach(note -> csv.row("note", note));
            remarks.warnings().forEach(warning -> csv.row(WARNING, warning));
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

    /** A finished fit is not read again, so its remarks come from its folder. */
    static Remarks remarks(Path folder) {
        Remarks remarks = new Remarks();
        if (Files.exists(folder.resolve(NOTES))) {
            CsvReader.forEachRow(folder.resolve(NOTES), (columns, cells) -> {
                Consumer<String> kind = cells[0].equals(WARNING) ? remarks::warn : remarks::note;
                kind.accept(SpreadsheetText.restore(cells[1]));
            });
        }
        return remarks;
    }

    private static void scores(Fit fit, CsvWriter csv) {
        csv.row("model", "log_likelihood", "log_likelihood_se", "gain", "gain_se");
        for (ScoredModel stage : ScoredModel.values()) {
            Score score = fit.learnt().score(stage);
            if (stage == ScoredModel.POPULARITY) {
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
        for (TestedPair link : fit.links()) {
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
