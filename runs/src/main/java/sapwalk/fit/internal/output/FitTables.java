package sapwalk.fit.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.learn.ScoredModel;
import sapwalk.fit.internal.links.TestedPair;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.fit.internal.shop.Score;
import sapwalk.internal.SpreadsheetText;
import sapwalk.measures.Tables;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.ResultFile;
import sapwalk.table.internal.text.Remarks;

/** Writes what was read, and the grounds for the shop. */
final class FitTables {
    static final ResultFile SUMMARY = ResultFile.table("fit-summary", "What was found, and the verdict")
            .numbers("products,segments,complements,substitutes,ordered")
            .text("verdict")
            .usedAs(ResultFile.Use.SUMMARY);
    static final ResultFile RECEIPTS = ResultFile.table("receipts", "How much was read")
            .numbers("lines,baskets,products,mean_size")
            .usedAs(ResultFile.Use.SUMMARY);
    static final ResultFile SCORES = ResultFile.table("fit", "Each model's score on the held-out baskets")
            .text("model")
            .numbers("log_likelihood,log_likelihood_se,gain,gain_se")
            .usedAs(ResultFile.Use.SUMMARY);
    static final ResultFile CHECKS = ResultFile.table("checks", "Simulated against real baskets")
            .text("measure")
            .numbers("simulated,simulated_se,training,training_se")
            .usedAs(ResultFile.Use.SUMMARY);
    static final ResultFile EVIDENCE = ResultFile.table("evidence", "The counts behind each link")
            .text("source,target,source_name,target_name")
            .numbers("weight")
            .text("counted")
            .numbers("observed,expected,p,sure");
    static final ResultFile NOTES =
            ResultFile.table("fit-notes", "How the receipts were read").text("kind,text");
    static final ResultFile PRINTED = ResultFile.of("summary.txt", "What the command printed");
    static final List<ResultFile> ALL = List.of(SUMMARY, RECEIPTS, SCORES, CHECKS, EVIDENCE, NOTES, PRINTED);

    private static final String WARNING = "warning";

    private FitTables() {}

    static void write(
            Fit fit, Check check, Optional<RevenueCheck> revenue, Verdict verdict, Remarks remarks, Tables tables) {
        Sample.Read read = fit.sample().read();
        RECEIPTS.open(tables).row(read.lines(), read.baskets(), read.products(), read.meanSize());
        long substitutes = fit.links().stream().filter(TestedPair::isTooRare).count();
        SUMMARY.open(tables)
                .row(
                        fit.shop().products(),
                        fit.shop().segments(),
                        fit.links().size() - substitutes,
                        substitutes,
                        fit.ordered(),
                        verdict.headline());
        Tables.Table notes = NOTES.open(tables);
        remarks.notes().forEach(note -> notes.row("note", note));
        remarks.warnings().forEach(warning -> notes.row(WARNING, warning));
        scores(fit, SCORES.open(tables));
        evidence(fit, EVIDENCE.open(tables));
        Tables.Table checks = CHECKS.open(tables);
        check(checks, "size_gap", check, check::sizeGap);
        check(checks, "sales_matched", check, check::salesMatched);
        check(checks, "pairs_explained", check, check::pairsExplained);
        revenue.ifPresent(money -> {
            checks.row("revenue_gap", money.total().gap(), money.total().gapError(), "", "");
            checks.row(
                    "best_sellers_revenue_gap",
                    money.bestSellers().gap(),
                    money.bestSellers().gapError(),
                    "",
                    "");
        });
    }

    /** A finished fit is not read again, so its remarks come from its folder. */
    static Remarks remarks(Path folder) {
        Remarks remarks = new Remarks();
        if (Files.exists(folder.resolve(NOTES.name()))) {
            CsvReader.forEachRow(folder.resolve(NOTES.name()), (columns, cells) -> {
                Consumer<String> kind = cells[0].equals(WARNING) ? remarks::warn : remarks::note;
                kind.accept(SpreadsheetText.restore(cells[1]));
            });
        }
        return remarks;
    }

    private static void scores(Fit fit, Tables.Table table) {
        for (ScoredModel stage : ScoredModel.values()) {
            Score score = fit.learnt().score(stage);
            if (stage == ScoredModel.POPULARITY) {
                table.row(stage.label(), score.mean(), score.error(), "", "");
            } else {
                Score gain = fit.learnt().gain(stage);
                table.row(stage.label(), score.mean(), score.error(), gain.mean(), gain.error());
            }
        }
    }

    private static void evidence(Fit fit, Tables.Table table) {
        for (TestedPair link : fit.links()) {
            Product source = fit.product(link.source());
            Product target = fit.product(link.target());
            table.row(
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

    private static void check(Tables.Table table, String name, Check check, Function<Counts, Check.Estimate> measure) {
        Check.Estimate simulated = measure.apply(check.simulated());
        Check.Estimate training = measure.apply(check.training());
        table.row(name, simulated.value(), simulated.error(), training.value(), training.error());
    }
}
