package sapwalk.fit.internal.output;

import static sapwalk.report.internal.number.Numbers.plain;
import static sapwalk.table.internal.text.Words.count;

import java.util.List;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.learn.Shrinkage;
import sapwalk.report.internal.page.Document;

/** Tells an analyst what a fit found, and how far to trust it. */
final class FitReport {
    private static final int LINKS_SHOWN = 15;

    private final FitFindings findings;
    private final Verdict verdict;
    private final String receipts;

    /** Takes the name of the receipts' file. */
    FitReport(Fit fit, Check check, Verdict verdict, String receipts) {
        findings = new FitFindings(fit, check);
        this.verdict = verdict;
        this.receipts = receipts;
    }

    void addTo(Document document) {
        document.title("A shop fitted to " + receipts)
                .paragraph(findings.read() + " " + findings.found())
                .heading(verdict.headline())
                .paragraph(String.join(" ", verdict.reasons()));
        if (document.isDetailed()) {
            document.paragraph(
                    "Receipts show association, not cause. Products may keep apart, or go together, because of"
                            + " seasons, offers or shelves. Nor do they show what users do when a product is sold out:"
                            + " walk.substitution: 0.5 in the scenario is an assumption. Vary it before you trust an"
                            + " answer about delisting or stock.");
            links(document);
            segments(document);
            checks(document);
        }
    }

    private void links(Document document) {
        document.heading("Substitutes")
                .paragraph("These pairs share fewer baskets than segments, basket sizes and the other links lead one"
                        + " to expect. In the model, buying one rules out the other with the chance given.");
        findings.addStrongest(document, true, LINKS_SHOWN);
        document.heading("Bought together")
                .paragraph("Straight after one of these, the other's appeal is multiplied by 1 + the weight. They"
                        + " need not be used together: flavours of one product are often such a pair. Expected is the count"
                        + " that the model gives without that pull.");
        findings.addStrongest(document, false, LINKS_SHOWN);
        document.paragraph("Both tables have the strongest of the sure links, of which about 1 in 100 is due to chance."
                        + " Any others are kept because together they improve the prediction.")
                .links("The evidence for every link:", List.of(FitTables.EVIDENCE.name()));
    }

    private void segments(Document document) {
        document.heading("Segments")
                .paragraph(
                        findings.fit().shop().segments() == 1
                                ? "There is one kind of basket, shown by the products with most appeal."
                                : "A segment is a kind of basket, shown by the products that most set it apart. Other"
                                        + " groupings may fit as well, so the shares have no errors.");
        findings.addSegments(document);
    }

    private void checks(Document document) {
        document.heading("Prediction")
                .paragraph("Each model adds to the one before, and higher is better. A gain of 0.1 makes the real"
                        + " purchase about 10% likelier. " + findings.scoring());
        findings.addScores(document);
        validation(document);
        document.heading("Real against simulated baskets")
                .paragraph("The scenario was run for "
                        + count(findings.check().simulated().baskets(), "user")
                        + ". The training baskets show how close other real baskets come. Best sellers are the first "
                        + count(findings.check().real().sales().length, "product") + ", and deviance is measured from"
                        + " what their popularity alone would give. ± is the 95% interval.");
        findings.addChecks(document);
        new FitFigures(findings.check()).all().forEach(document::figure);
    }

    private void validation(Document document) {
        Shrinkage shrinkage = findings.fit().learnt().shrinkage();
        document.paragraph("Validation chose a shrinkage of appeal of " + plain(shrinkage.appeal())
                + ", a damping of links of "
                + plain(shrinkage.links().damping()) + ", and "
                + (shrinkage.links().level() == 0
                        ? "sure links only."
                        : "positive links up to p = " + plain(shrinkage.links().level()) + "."));
    }
}
