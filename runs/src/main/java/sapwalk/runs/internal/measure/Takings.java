package sapwalk.runs.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.params.Parameters;
import sapwalk.products.internal.ProductColumns;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/** Revenue, and what stock-outs cost, by an index that a measure chooses: a product, category, segment or tick. */
final class Takings {
    private static final List<String> COLUMNS = List.of("revenue", "lost", "substituted", "lost_revenue");

    private final SumRegistry registry;
    private final PointContext context;
    private final String prefix;

    // Each is null where the parameters rule it out.
    private final @Nullable RunSeries revenue;
    private final @Nullable RunSeries lost;
    private final @Nullable RunSeries substituted;
    private final @Nullable RunSeries lostRevenue;
    private final List<RunSeries> kept;

    private Takings(SumRegistry registry, PointContext context, String prefix, Function<String, RunSeries> series) {
        Parameters point = registry.parameters();
        boolean misses = SegmentRules.anyMayMissWish(point);
        this.registry = registry;
        this.context = context;
        this.prefix = prefix;
        revenue = point.describesProducts() ? series.apply("revenue") : null;
        lost = misses ? series.apply("lost") : null;
        substituted = misses ? series.apply("substituted") : null;
        lostRevenue = misses ? series.apply("lostRevenue") : null;
        kept = Stream.of(revenue, lost, substituted, lostRevenue)
                .filter(Objects::nonNull)
                .toList();
    }

    static Takings perRun(SumRegistry registry, PointContext context, String name) {
        return new Takings(registry, context, "", part -> registry.means(name + "." + part));
    }

    /** These need {@link #left} for every user. */
    static Takings perUser(SumRegistry registry, PointContext context, String name) {
        return new Takings(registry, context, "mean_", part -> registry.ratios(name + "." + part));
    }

    boolean isIdle() {
        return kept.isEmpty();
    }

    void sold(int index, SapModel model, int product, int units) {
        if (revenue != null) {
            revenue.add(index, units * ProductColumns.of(model.products()).coins(product));
        }
    }

    void missed(int index, User user, int wish, int substitute) {
        ProductColumns products = ProductColumns.of(user.model().products());
        boolean isLost = substitute == User.NONE;
        requireNonNull(isLost ? lost : substituted).add(index, 1);
        requireNonNull(lostRevenue).add(index, products.coinsLost(wish, substitute));
    }

    /** Counts a user and their basket. */
    void left(int index, User user) {
        for (int i = 0; i < kept.size(); i++) {
            kept.get(i).add(index, 0, 1);
        }
        if (revenue != null) {
            ProductColumns products = ProductColumns.of(user.model().products());
            long coins = 0;
            for (int step = 0; step < user.purchases(); step++) {
                coins += products.coins(user.purchase(step));
            }
            revenue.add(index, coins);
        }
    }

    boolean hasMisses(int index) {
        return get(lost, index).x() + get(substituted, index).x() > 0;
    }

    List<String> names() {
        return COLUMNS.stream().map(column -> prefix + column).toList();
    }

    /** Returns the estimates of {@link #names}. Amounts of money are undefined without prices. */
    List<Ratio> estimates(int index) {
        double coins = revenue == null ? Double.NaN : context.products().coinsPerUnit();
        return List.of(
                get(revenue, index).over(coins),
                get(lost, index),
                get(substituted, index),
                get(lostRevenue, index).over(coins));
    }

    /** Returns a row that starts with some cells and goes on with each estimate and its error. */
    List<Object> cells(int index, Object... first) {
        List<Object> cells = new ArrayList<>(Arrays.asList(first));
        for (Ratio estimate : estimates(index)) {
            cells.add(estimate.value());
            cells.add(estimate.standardError());
        }
        return cells;
    }

    private Ratio get(@Nullable RunSeries series, int index) {
        return series == null ? new Ratio(registry.runs().get(), 0, 1, 0) : series.get(index);
    }
}
