package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.exact;
import static sapwalk.table.internal.text.Words.count;

import java.util.List;
import java.util.Optional;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.RevenueCheck;
import sapwalk.fit.internal.learn.Shrinkage;
import sapwalk.model.Scenario;
import sapwalk.report.internal.page.Document;

/** Tells an analyst what a fit found, and how far to trust it. */
final class FitReport {
    private static final int LINKS_SHOWN = 15;
    private static final int BEST_SELLERS_SHOWN = 20;

    private final FitFindings findings;
    private final Optional<RevenueCheck> revenue;
    private final Scenario scenario;
    private final Verdict verdict;
    private final String receipts;

    /** Takes the name of the receipts' file. */
    FitReport(
            Fit fit, Check check, Optional<RevenueCheck> revenue, Scenario scenario, Verdict verdict, String receipts) {
        findings = new FitFindings(fit, check);
        this.revenue = revenue;
        this.scenario = scenario;
        this.verdict = verdict;
        this.receipts = receipts;
    }

    void addTo(Document document) {
        document.title("A shop fitted to " + receipts)
                .paragraph(findings.read() + " " + findings.found())
                .heading(verdict.headline());
        verdict.reasons().forEach(document::paragraph);
        document.paragraph(
                "Receipts do not show what users do when a product is missing or dearer. The scenario assumes that"
                        + " half of them then switch to another product, and that 1% on a price puts off 2% of its buyers. What they"
                        + " switch to is a guess, which you can correct in " + ScenarioFiles.REPLACEMENTS.name() + ".");
        if (document.isDetailed()) {
            new PairTable(findings.fit().sample(), findings.fit().shop().links()).addTo(document);
            replacements(document);
            links(document);
            segments(document);
            checks(document);
        }
    }

    private void replacements(Document document) {
        document.heading("What users take instead")
                .paragraph(
                        "These are guesses for the best sellers, from categories, prices, names and what each product is"
                                + " bought with. You know your shop better. To correct them, add or remove rows in the file below, or"
                                + " change their weights: twice the weight makes a replacement twice as likely. Later commands use"
                                + " your version, though this page does not change.");
        findings.addReplacements(document, scenario.model(0), BEST_SELLERS_SHOWN);
        document.links("The replacements of every product:", List.of(ScenarioFiles.REPLACEMENTS.name()));
    }

    private void links(Document document) {
        document.heading("Seldom bought together")
                .paragraph(
                        "These pairs share fewer baskets than expected, given the segments, the sizes of baskets and the other"
                                + " links. The model calls them substitutes: buying one rules out the other with the chance given."
                                + " Receipts show association, not cause, so the reason may be a season or an errand.");
        findings.addStrongest(document, true, LINKS_SHOWN);
        document.heading("Often bought together")
                .paragraph(
                        "Straight after buying one of these, a user is drawn to the other 1 + the weight times as strongly."
                                + " They need not be used together: two flavours of one product are often such a pair. The expected count"
                                + " is what the model gives without the link.");
        findings.addStrongest(document, false, LINKS_SHOWN);
        document.paragraph(
                        "Both tables show the strongest of the links that are beyond doubt, of which about 1 in 100 is due"
                                + " to chance. Doubtful links are kept only if together they improve the prediction.")
                .links("The evidence for every link:", List.of(FitTables.EVIDENCE.name()));
    }

    private void segments(Document document) {
        document.heading("Segments")
                .paragraph(
                        findings.fit().shop().segments() == 1
                                ? "All users form one segment, shown here by the products that appeal to them most."
                                : "A segment is a group of users with like baskets, shown here by the products that most set it apart. Other"
                                        + " groupings may fit as well, so the shares have no errors.");
        findings.addSegments(document);
    }

    private void checks(Document document) {
        document.heading("Prediction")
                .paragraph(findings.scoring()
                        + " Higher is better: a gain of 0.1 means a chance that is about 10% higher. Each"
                        + " model adds to the one above it.");
        findings.addScores(document);
        validation(document);
        revenue.ifPresent(check -> {
            document.heading("Real against simulated revenue")
                    .paragraph(
                            "The receipts' revenue is that of the lines that were kept. The notes on the input say what was"
                                    + " left out or set aside, and which products came late or stopped selling.");
            FitFindings.addRevenue(document, check);
        });
        document.heading("Real against simulated baskets")
                .paragraph("The scenario was run for "
                        + count(findings.check().simulated().baskets(), "user")
                        + ". The training baskets, which the fit learnt from, show how close other real baskets come. The best"
                        + " sellers here are the first "
                        + count(findings.check().real().sales().length, "product") + ". ± is the 95% interval.");
        findings.addChecks(document);
        new FitFigures(findings.check()).all().forEach(document::figure);
    }

    private void validation(Document document) {
        Shrinkage shrinkage = findings.fit().learnt().shrinkage();
        document.paragraph("For the record, the settings that predicted best were a shrinkage of appeal of "
                + exact(shrinkage.appeal())
                + ", a damping of links of " + exact(shrinkage.links().damping()) + ", and "
                + (shrinkage.links().level() == 0
                        ? "no doubtful links."
                        : "positive links up to p = " + exact(shrinkage.links().level()) + "."));
    }
}
