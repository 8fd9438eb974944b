package sapwalk.runs.internal.measure;

import java.util.List;
import sapwalk.measures.Measure;
import sapwalk.runs.internal.sums.SumRegistry;

/** The list of built-in measures. Their order is that of the columns of {@code summary.csv}. */
public final class Measures {
    private Measures() {}

    /** Returns those of every batch. */
    public static List<Measure> ofWalks(SumRegistry registry, PointContext context) {
        return List.of(
                new Lengths(registry),
                new Visits(registry, context),
                new Revenue(registry, context),
                new NetworkShape(registry),
                new Departures(registry),
                new Evolution(registry, context),
                new Purchases(registry, context));
    }

    /** Returns just those behind the means of the summary, which take little time. */
    public static List<Measure> ofMeans(SumRegistry registry, PointContext context) {
        return List.of(new Lengths(registry), new Revenue(registry, context));
    }

    /** Returns those that a market adds. */
    public static List<Measure> ofMarkets(SumRegistry registry, PointContext context) {
        return List.of(
                new Concentration(registry),
                new Segments(registry, context),
                new Ticks(registry, context),
                new Sales(registry, context),
                new Categories(registry, context));
    }

    /** Returns the theory's tables, which hold only for a model without outside code. */
    public static Measure theory(SumRegistry registry) {
        return new Theory(registry.parameters());
    }
}
