package sapwalk.runs.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.ProductKeys;
import sapwalk.products.internal.ProductColumns;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/** Sales, revenue and misses by the categories of the product table. Products without one share the last row. */
final class Categories implements BuiltIn {
    private final PointContext context;
    private final @Nullable RunSeries sales;
    private final Takings takings;

    Categories(SumRegistry registry, PointContext context) {
        this.context = context;
        sales = registry.parameters().get(ProductKeys.FILE).isPresent() ? registry.means("categories.sales") : null;
        takings = Takings.perRun(registry, context, "categories");
    }

    @Override
    public boolean watch(SapModel model) {
        return !model.products().categories().isEmpty();
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        takings.missed(row(user.model(), wish), user, wish, substitute);
    }

    @Override
    public void runFinished(SapModel model) {
        for (int i = 0; i < model.productsSold(); i++) {
            int product = model.productSold(i);
            requireNonNull(sales).add(row(model, product), model.sales(product));
            takings.sold(row(model, product), model, product, model.sales(product));
        }
    }

    private static int row(SapModel model, int product) {
        int category = ProductColumns.of(model.products()).categoryIndex(product);
        return category == ProductColumns.NO_CATEGORY
                ? model.products().categories().size()
                : category;
    }

    @Override
    public void write(Tables tables) {
        if (sales == null || context.products().categories().isEmpty()) {
            return;
        }
        List<String> names = context.products().categories();
        Tables.Table table = BatchTables.CATEGORIES.open(tables);
        for (int row = 0; row <= names.size(); row++) {
            Ratio sold = sales.get(row);
            if (row < names.size() || sold.x() > 0 || takings.hasMisses(row)) {
                String name = row < names.size() ? names.get(row) : "";
                table.row(takings.cells(row, name, sold.value(), sold.standardError())
                        .toArray());
            }
        }
    }
}
