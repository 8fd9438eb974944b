package sapwalk.fit.internal.output;

import static sapwalk.report.internal.page.Numbers.count;
import static sapwalk.report.internal.page.Numbers.plain;

import java.util.List;
import sapwalk.fit.internal.learn.Shrinkage;
import sapwalk.report.internal.page.Inputs;
import sapwalk.report.internal.page.Page;

/** The page that tells an analyst what a fit found, and how far to trust it. */
final class FitReport {
    private static final int LINKS_SHOWN = 15;

    private final Findings findings;
    private final Page page;

    private FitReport(Findings findings, String receipts, Inputs inputs) {
        this.findings = findings;
        page = new Page("A shop fitted to " + receipts, inputs);
    }

    static Page page(Findings findings, Verdict verdict, String receipts, Inputs inputs) {
        FitReport report = new FitReport(findings, receipts, inputs);
        report.verdict(verdict);
        report.links();
        report.segments();
        report.checks();
        return report.page;
    }

    private void verdict(Verdict verdict) {
        page.paragraph(findings.read() + " " + findings.found())
                .heading(verdict.headline())
                .paragraph(String.join(" ", verdict.reasons()))
                .paragraph("Receipts show association, not cause. Products may keep apart, or go together, because of"
                        + " seasons, offers or shelves. Nor do they show what users do when a product is sold out:"
                        + " walk.substitution: 0.5 in the scenario is an assumption. Vary it before you trust an"
                        + " answer about delisting or stock.");
    }

    private void links() {
        page.heading("Substitutes")
                .paragraph("These pairs share fewer baskets than segments, basket sizes and the other links lead one"
                        + " to expect. In the model, buying one rules out the other with the chance given.");
        table(findings.strongest(true, LINKS_SHOWN));
        page.heading("Bought together")
                .paragraph("Straight after one of these, the other's appeal is multiplied by 1 + the weight. They"
                        + " need not be used together: flavours of one product are often such a pair. Expected is the count"
                        + " that the model gives without that pull.");
        table(findings.strongest(false, LINKS_SHOWN));
        page.paragraph("Both tables have the strongest of the sure links, of which about 1 in 100 is due to chance."
                        + " Any others are kept because together they improve the prediction.")
                .link("The evidence for every link", FitTables.EVIDENCE);
    }

    private void segments() {
        page.heading("Segments")
                .paragraph(
                        findings.fit().shop().segments() == 1
                                ? "There is one kind of basket, shown by the products with most appeal."
                                : "A segment is a kind of basket, shown by the products that most set it apart. Other"
                                        + " groupings may fit as well, so the shares have no errors.");
        table(findings.segments());
    }

    private void checks() {
        page.heading("Prediction")
                .paragraph("Each model adds to the one before, and higher is better. A gain of 0.1 makes the real"
                        + " purchase about 10% likelier. " + findings.scoring());
        table(findings.scores());
        validation();
        page.heading("Real against simulated baskets")
                .paragraph("The scenario was run for "
                        + count(findings.check().simulated().baskets(), "user")
                        + ". The training baskets show how close other real baskets come. Best sellers are the first "
                        + count(findings.check().real().sales().length, "product") + ", and deviance is measured from"
                        + " what their popularity alone would give. Errors are standard errors.");
        table(findings.checks());
        new FitFigures(findings.check()).all().forEach(page::figure);
    }

    private void validation() {
        Shrinkage shrinkage = findings.fit().learnt().shrinkage();
        page.paragraph("Validation chose a shrinkage of appeal of " + plain(shrinkage.appeal())
                + ", a damping of links of "
                + plain(shrinkage.links().damping()) + ", and "
                + (shrinkage.links().level() == 0
                        ? "sure links only."
                        : "positive links up to p = " + plain(shrinkage.links().level()) + "."));
    }

    private void table(List<List<String>> rows) {
        if (rows.size() > 1) {
            page.table(rows.get(0), rows.subList(1, rows.size()));
        } else {
            page.paragraph("None was found.");
        }
    }
}
