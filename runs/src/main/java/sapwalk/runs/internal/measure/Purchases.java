package sapwalk.runs.internal.measure;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.sums.RowStream;
import sapwalk.runs.internal.sums.SumRegistry;

/** Every single purchase, if {@code observe.purchases} asks for them. */
final class Purchases implements BuiltIn {
    private final SumRegistry registry;
    private final boolean labelled;
    private @Nullable RowStream rows;

    Purchases(SumRegistry registry, PointContext context) {
        this.registry = registry;
        labelled = context.hasProductTable();
    }

    @Override
    public boolean watch(SapModel model) {
        if (rows == null && registry.parameters().get(RunKeys.PURCHASES)) {
            ResultFile table = BatchTables.PURCHASES.keepIf(labelled, "label");
            rows = registry.stream(table.table(), String.join(",", table.columnNames()));
        }
        return rows != null;
    }

    /** The rows of a market come tick by tick, however ample its stock. */
    @Override
    public boolean needsTicks() {
        return registry.parameters().usersInteract();
    }

    @Override
    public void bought(User user, int product) {
        SapModel model = user.model();
        String id = model.network().id(product);
        if (labelled) {
            String label = model.network().label(product);
            requireNonNull(rows).row(model.run(), user.id(), user.tick(), id, model.networkIndex(), label);
        } else {
            requireNonNull(rows).row(model.run(), user.id(), user.tick(), id, model.networkIndex());
        }
    }

    /** The rows are in their table already. */
    @Override
    public void write(Tables tables) {}
}
