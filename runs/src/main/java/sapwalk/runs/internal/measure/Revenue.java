package sapwalk.runs.internal.measure;

import java.util.Iterator;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;

/** Revenue and lost sales per user, for the summary. */
final class Revenue implements BuiltIn {
    private final Takings takings;

    Revenue(SumRegistry registry, PointContext context) {
        takings = Takings.perUser(registry, context, "users");
    }

    @Override
    public boolean watch(SapModel model) {
        return !takings.isIdle();
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        takings.missed(0, user, wish, substitute);
    }

    @Override
    public void left(User user, Departure reason) {
        takings.left(0, user);
    }

    @Override
    public void write(Tables tables) {
        Iterator<Ratio> estimates = takings.estimates(0).iterator();
        takings.names().forEach(name -> tables.summarise(name, estimates.next()));
    }
}
