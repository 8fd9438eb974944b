package sapwalk.runs.internal.measure;

import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.User;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.RunSeries;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** How long walks are: the mean, and the distribution. */
final class Lengths implements BuiltIn {
    private final SumRegistry registry;
    private final RunSeries length;
    private final Sums walksByLength;

    Lengths(SumRegistry registry) {
        this.registry = registry;
        length = registry.ratios("length");
        walksByLength = registry.sums("lengths");
    }

    @Override
    public void left(User user, Departure reason) {
        if (user.purchases() > 0) {
            length.add(0, user.purchases() - 1, 1);
            walksByLength.add(user.purchases() - 1, 1);
        }
    }

    @Override
    public void write(Tables tables) {
        Ratio mean = length.get(0);
        tables.summarise("walks", mean.y());
        tables.summarise("steps", mean.x());
        tables.summarise("mean_length", mean);
        tables.summarise("mean_purchases", registry.purchases().get(0));
        Tables.Table table = BatchTables.LENGTHS.open(tables);
        int lengths = walksByLength.size();
        for (int steps = 0; steps < lengths; steps++) {
            table.row(steps, walksByLength.get(steps), walksByLength.get(steps) / mean.y());
        }
    }
}
