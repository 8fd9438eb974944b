package sapwalk.compare.internal;

import java.util.List;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFile.Use;

/** The files of a comparison. */
final class CompareTables {
    private static final String CHANGE = "before,after,change,change_se,change_low,change_high";
    private static final String REVENUE_CHANGE = "revenue_" + CHANGE.replace(",", ",revenue_");

    static final ResultFile TOTALS = ResultFile.table("changes-summary", "The change per user")
            .text("measure")
            .numbers(CHANGE)
            .usedAs(Use.SUMMARY);
    static final ResultFile BY_SUBSTITUTION = ResultFile.table(
                    "changes-substitution", "The change per user at a low and a high chance of substitution")
            .numbers("substitution")
            .text("measure")
            .numbers(CHANGE)
            .usedAs(Use.SUMMARY);
    static final ResultFile OWN_MEASURES = ResultFile.table("changes-measures", "The change in your own measures")
            .text("measure")
            .numbers(CHANGE)
            .usedAs(Use.SUMMARY);
    static final ResultFile FLOWS = ResultFile.table(
                    "changes-flows", "Where the sales of delisted products go, and where those of new ones come from")
            .text("flow")
            .numbers("share,share_se")
            .usedAs(Use.SUMMARY);
    static final ResultFile PRODUCTS = ResultFile.table("changes", "The change for each product")
            .text("node")
            .numbers(CHANGE)
            .numbers(REVENUE_CHANGE)
            .text("verdict,status,category,label")
            .usedAs(Use.VERDICTS);
    static final ResultFile CATEGORIES = ResultFile.table("changes-categories", "The change for each category")
            .text("category")
            .numbers(CHANGE)
            .numbers(REVENUE_CHANGE)
            .text("verdict")
            .usedAs(Use.SUMMARY);
    static final ResultFile SECOND_SCENARIO =
            ResultFile.of("params-after.yaml", "The second scenario").usedAs(Use.EDITABLE);

    static final List<ResultFile> ALL = List.of(
            TOTALS,
            BY_SUBSTITUTION,
            OWN_MEASURES,
            FLOWS,
            PRODUCTS,
            CATEGORIES,
            ResultFile.PARAMETERS,
            SECOND_SCENARIO,
            ResultFile.SUMS);

    private CompareTables() {}
}
