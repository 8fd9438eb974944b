package sapwalk.runs.internal.measure;

import java.util.Arrays;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RealMeans;
import sapwalk.runs.internal.sums.SumRegistry;

/** How unevenly sales fall on products. Each run has its own bestsellers, so it is measured run by run. */
final class Concentration implements BuiltIn {
    private static final int GINI = 0;
    private static final int TOP_SHARE = 1;

    private final RealMeans means;

    Concentration(SumRegistry registry) {
        means = registry.realMeans("concentration");
    }

    @Override
    public void runFinished(SapModel model) {
        if (model.productsSold() > 0) {
            double[] sales = new double[model.productsSold()];
            Arrays.setAll(sales, i -> model.sales(model.productSold(i)));
            Inequality inequality = Inequality.of(sales, model.network().nodes());
            means.add(GINI, inequality.gini());
            means.add(TOP_SHARE, inequality.topShare());
        }
    }

    @Override
    public void write(Tables tables) {
        Ratio gini = means.get(GINI);
        Ratio top = means.get(TOP_SHARE);
        BatchTables.CONCENTRATION
                .open(tables)
                .row(
                        RealMeans.trim(gini.value(), gini.standardError()),
                        RealMeans.trim(gini.standardError()),
                        RealMeans.trim(top.value(), top.standardError()),
                        RealMeans.trim(top.standardError()));
    }
}
