package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.measures.Estimate;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.measures.RunMeans;
import sapwalk.measures.RunRatios;
import sapwalk.measures.Tables;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.UserCode;
import sapwalk.table.internal.Table;

/** The change in each column that the measures of extensions give the summary in both scenarios. */
final class ExtensionChanges implements Measure {

    private final SumRegistry registry;
    private final Map<String, ExtensionSeries> series = new HashMap<>();
    private final List<Measure> before;
    private final List<Measure> after;

    /** Has the measures of both models' extensions keep their sums in the registry. */
    static void watch(SumRegistry registry, ScenarioPair pair, SapModel before, SapModel after) {
        ExtensionChanges changes = new ExtensionChanges(registry, pair, Optional.of(before), Optional.of(after));
        changes.before.forEach(before::addObserver);
        changes.after.forEach(after::addObserver);
    }

    static ExtensionChanges toWrite(SumRegistry registry, ScenarioPair pair) {
        return new ExtensionChanges(registry, pair, Optional.empty(), Optional.empty());
    }

    private ExtensionChanges(
            SumRegistry registry, ScenarioPair pair, Optional<SapModel> modelBefore, Optional<SapModel> modelAfter) {
        this.registry = registry;
        before = measures(pair.before(), modelBefore, false);
        after = measures(pair.after(), modelAfter, true);
    }

    private List<Measure> measures(Parameters scenario, Optional<SapModel> model, boolean isAfter) {
        return UserCode.ofExtensions(scenario, model, new Ledger() {
            @Override
            public Parameters parameters() {
                return scenario;
            }

            @Override
            public RunMeans means(String name) {
                return side(name, false, isAfter);
            }

            @Override
            public RunRatios ratios(String name) {
                return side(name, true, isAfter);
            }
        });
    }

    private ExtensionSeries.Side side(String name, boolean isRatio, boolean isAfter) {
        ExtensionSeries paired = series.computeIfAbsent(name, unknown -> new ExtensionSeries(registry, name, isRatio));
        return paired.new Side(isAfter);
    }

    @Override
    public void write(Tables tables) {
        Map<String, Estimate> first = summary(before);
        Map<String, Estimate> second = summary(after);
        List<String> shared =
                first.keySet().stream().filter(second::containsKey).toList();
        if (shared.isEmpty()) {
            return;
        }
        Tables.Table table = CompareTables.OWN_MEASURES.open(tables);
        for (String column : shared) {
            Estimate was = requireNonNull(first.get(column));
            Estimate is = requireNonNull(second.get(column));
            double error = was instanceof ExtensionSeries.Value from && is instanceof ExtensionSeries.Value to
                    ? to.errorOfChangeFrom(from)
                    : Double.NaN;
            ChangeEstimate change = new ChangeEstimate(was.value(), is.value(), is.value() - was.value(), error, 0);
            table.row(Stream.concat(Stream.of(column), change.cells(Ratio.intervalFactor(registry.units())).stream())
                    .toArray());
        }
    }

    private static Map<String, Estimate> summary(List<Measure> measures) {
        Map<String, Estimate> columns = new LinkedHashMap<>();
        Tables summaryAlone = new Tables() {
            @Override
            public Table open(String name, String header) {
                return cells -> {};
            }

            @Override
            public void summarise(String column, double value) {
                columns.put(column, new Ratio(1, value, 1, 0));
            }

            @Override
            public void summarise(String column, Estimate estimate) {
                columns.put(column, estimate);
            }
        };
        measures.forEach(measure -> measure.write(summaryAlone));
        return columns;
    }
}
