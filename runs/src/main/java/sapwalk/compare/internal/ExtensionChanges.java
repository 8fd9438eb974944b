package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
final class ExtensionChanges implements PairedMeasure {

    private final SumRegistry registry;
    private final ScenarioPair pair;
    private final Map<String, ExtensionSeries> series = new HashMap<>();
    private final List<Measure> before;
    private final List<Measure> after;

    /** Takes the first and the second model to watch, or no models if it only writes. */
    ExtensionChanges(SumRegistry registry, ScenarioPair pair, List<SapModel> models) {
        this.registry = registry;
        this.pair = pair;
        before = measures(pair.before(), models.stream().findFirst(), false);
        after = measures(pair.after(), models.stream().skip(1).findFirst(), true);
        if (!models.isEmpty()) {
            before.forEach(models.get(0)::addObserver);
            after.forEach(models.get(1)::addObserver);
        }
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

    private List<String> sharedColumns() {
        return summary(before).keySet().stream()
                .filter(summary(after)::containsKey)
                .toList();
    }

    @Override
    public List<ChangeEstimate> estimates() {
        Map<String, Estimate> first = summary(before);
        Map<String, Estimate> second = summary(after);
        return sharedColumns().stream()
                .map(column -> change(requireNonNull(first.get(column)), requireNonNull(second.get(column))))
                .toList();
    }

    private ChangeEstimate change(Estimate was, Estimate is) {
        double error = Double.NaN;
        double event = 0;
        if (was instanceof ExtensionSeries.Value from && is instanceof ExtensionSeries.Value to) {
            error = to.errorOfChangeFrom(from);
            event = pair.differingKeys().isEmpty() ? 0 : to.oneCount();
        }
        return new ChangeEstimate(was.value(), is.value(), is.value() - was.value(), error, event);
    }

    @Override
    public void write(List<ChangeEstimate> estimates, Tables tables) {
        List<String> columns = sharedColumns();
        double factor = Ratio.intervalFactor(registry.units());
        List<List<Object>> rows = IntStream.range(0, columns.size())
                .mapToObj(i -> Stream.concat(Stream.of(columns.get(i)), estimates.get(i).cells(factor).stream())
                        .toList())
                .toList();
        CompareTables.writeUnlessEmpty(CompareTables.OWN_MEASURES, rows, tables);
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
