package sapwalk.runs.internal.measure;

import java.util.List;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.User;
import sapwalk.params.Segment;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;

/** What the users of each segment buy, spend and miss. */
final class Segments implements BuiltIn {
    private final List<Segment> segments;
    private final RunSeries purchases;
    private final Takings takings;

    Segments(SumRegistry registry, PointContext context) {
        segments = registry.parameters().segments();
        purchases = registry.ratios("segments.purchases");
        takings = Takings.perUser(registry, context, "segments");
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        takings.missed(user.segment(), user, wish, substitute);
    }

    @Override
    public void left(User user, Departure reason) {
        purchases.add(user.segment(), user.purchases(), 1);
        takings.left(user.segment(), user);
    }

    @Override
    public void write(Tables tables) {
        Tables.Table table = BatchTables.SEGMENTS.open(tables);
        for (int i = 0; i < segments.size(); i++) {
            Ratio mean = purchases.get(i);
            table.row(takings.cells(i, segments.get(i).name(), mean.y(), mean.x(), mean.value(), mean.standardError())
                    .toArray());
        }
    }
}
