package sapwalk.compare.internal;

import java.util.List;
import java.util.Locale;
import sapwalk.fit.internal.uncertainty.Assumption;
import sapwalk.measures.Tables;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFile.Use;

/** The files of a comparison. */
final class CompareTables {
    private static final String CHANGE = "before,after,change,change_se,change_low,change_high";
    private static final String REVENUE_CHANGE = "revenue_" + CHANGE.replace(",", ",revenue_");

    /** The part of {@code change_se} that comes from the fit. */
    static final String FIT_ERROR = "change_fit_se";

    static final ResultFile TOTALS = ResultFile.table("changes-summary", "The change per user")
            .text("measure")
            .numbers(CHANGE)
            .numbers(FIT_ERROR)
            .usedAs(Use.SUMMARY);
    static final ResultFile OWN_MEASURES = ResultFile.table("changes-measures", "The change in your own measures")
            .text("measure")
            .numbers(CHANGE)
            .usedAs(Use.SUMMARY);
    static final ResultFile FLOWS = ResultFile.table(
                    "changes-flows", "Where the sales of delisted products go, and where those of new ones come from")
            .text("flow")
            .numbers("share,share_se,share_low,share_high")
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
            atValuesOf(Assumption.SUBSTITUTION),
            atValuesOf(Assumption.ELASTICITY),
            OWN_MEASURES,
            FLOWS,
            PRODUCTS,
            CATEGORIES,
            ResultFile.PARAMETERS,
            SECOND_SCENARIO,
            ResultFile.SUMS);

    private CompareTables() {}

    static void writeUnlessEmpty(ResultFile file, List<List<Object>> rows, Tables tables) {
        if (!rows.isEmpty()) {
            Tables.Table table = file.open(tables);
            rows.forEach(row -> table.row(row.toArray()));
        }
    }

    static ResultFile atValuesOf(Assumption assumption) {
        String name = assumption.name().toLowerCase(Locale.ROOT);
        return ResultFile.table("changes-" + name, "The change per user at a low and a high " + name)
                .numbers(name)
                .text("measure")
                .numbers(CHANGE)
                .usedAs(Use.SUMMARY);
    }
}
