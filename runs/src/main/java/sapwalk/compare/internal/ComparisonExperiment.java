package sapwalk.compare.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sapwalk.measures.Measure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.PrecisionSearch;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Effort;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.ExperimentSpec;
import sapwalk.runs.internal.work.MeasuredModel;

/**
 * The experiment of a comparison. Its first point is the pair as given. Where users substitute, which receipts cannot
 * show, two more repeat it at a low and a high chance of that.
 */
public final class ComparisonExperiment implements Experiment, PrecisionSearch.Design {
    private static final List<Double> LOW_AND_HIGH = List.of(0.2, 0.8);

    /** A change below this share of its measure counts as that much, or no precision would ever be reached. */
    private static final double LEAST_CHANGE = 0.01;

    private final Scenario first;
    private final Scenario second;
    private final List<ScenarioPair> points = new ArrayList<>();
    private final boolean totalsOnly;

    /** Each point's first network, which the tables need too. */
    private final Map<Integer, PairedShops> firstShops = new ConcurrentHashMap<>();

    /** Reads the files, and checks both scenarios against their first network. */
    public static ComparisonExperiment of(ScenarioPair pair, Scenario first) {
        Scenario second = first.with(pair.after());
        ComparisonExperiment experiment = new ComparisonExperiment(pair, first.with(pair.before()), second, false);
        experiment.measuredModel(0, 0);
        return experiment;
    }

    private ComparisonExperiment(ScenarioPair pair, Scenario first, Scenario second, boolean totalsOnly) {
        this.first = first;
        this.second = second;
        this.totalsOnly = totalsOnly;
        points.add(pair);
        PairedShops shops = shops(0, 0);
        boolean missable = shops.before().products().limitStock()
                || shops.after().products().limitStock();
        if (!totalsOnly && missable && pair.substitutes() && !pair.differsInSubstitution()) {
            LOW_AND_HIGH.forEach(chance -> points.add(pair.withSubstitution(chance)));
        }
    }

    List<Scenario> scenarios() {
        return List.of(first, second);
    }

    public ScenarioPair pair() {
        return points.get(0);
    }

    @Override
    public Parameters parameters() {
        return pair().before();
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public Parameters point(int point) {
        return points.get(point).before();
    }

    private PairedShops shops(int point, int network) {
        ScenarioPair pair = points.get(point);
        Supplier<PairedShops> make =
                () -> new PairedShops(first.with(pair.before()), second.with(pair.after()), network);
        return network == 0 ? firstShops.computeIfAbsent(point, unknown -> make.get()) : make.get();
    }

    @Override
    public List<Measure> measures(int point, SumRegistry registry) {
        List<Measure> measures = new ArrayList<>(measures(point, registry, shops(point, 0)));
        if (point == 0 && !totalsOnly) {
            measures.add(ExtensionChanges.toWrite(registry, pair()));
        }
        return measures;
    }

    private List<PairedMeasure> measures(int point, SumRegistry registry, PairedShops shops) {
        if (point > 0) {
            return List.of(new TotalChanges(registry, shops, OptionalDouble.of(LOW_AND_HIGH.get(point - 1))));
        }
        List<PairedMeasure> measures =
                new ArrayList<>(List.of(new TotalChanges(registry, shops, OptionalDouble.empty())));
        if (!totalsOnly) {
            measures.add(new DemandFlows(registry, shops));
        }
        // Nodes differ between networks.
        if (!totalsOnly && !registry.hasSeveralNetworks()) {
            measures.addAll(
                    List.of(ProductChanges.byProduct(registry, shops), ProductChanges.byCategory(registry, shops)));
        }
        return measures;
    }

    @Override
    public MeasuredModel measuredModel(int point, int network) {
        PairedShops shops = shops(point, network);
        SumRegistry registry = new SumRegistry(point(point));
        List<PairedMeasure> measures = measures(point, registry, shops);
        SapModel before = shops.modelBefore();
        SapModel after = shops.modelAfter();
        if (point == 0 && !totalsOnly) {
            ExtensionChanges.watch(registry, pair(), before, after);
        }
        after.addObserver(new Relay(shops.after(), true, measures, model -> {}));
        Relay relay = new Relay(shops.before(), false, measures, model -> after.simulate(model.run(), 1));
        return new MeasuredModel(before, registry, List.of(relay)).followedBy(after);
    }

    @Override
    public Effort effort(int point) {
        Effort before = Effort.of(points.get(point).before());
        Effort after = Effort.of(points.get(point).after());
        return new Effort(before.ofRun() + after.ofRun(), before.ofSetUp() + after.ofSetUp());
    }

    @Override
    public Optional<ExperimentSpec> spec() {
        boolean justTotals = totalsOnly;
        return Optional.of(new ExperimentSpec(List.of(pair().before(), pair().after()), both -> {
            Scenario read = Scenario.of(both.get(0));
            return new ComparisonExperiment(
                    new ScenarioPair(both.get(0), both.get(1)), read, read.with(both.get(1)), justTotals);
        }));
    }

    @Override
    public Experiment whole(Parameters sized) {
        return new ComparisonExperiment(pair().sizedAs(sized), first, second, false);
    }

    @Override
    public Experiment pilot(Parameters sized) {
        return new ComparisonExperiment(pair().sizedAs(sized), first, second, true);
    }

    /** The main measure is the change in revenue or, without prices, in purchases. */
    @Override
    public double relativeError(List<Measure> measures) {
        Map<String, ChangeEstimate> totals = ((TotalChanges) measures.get(0)).changes();
        ChangeEstimate revenue = requireNonNull(totals.get("revenue"));
        ChangeEstimate main =
                revenue.before() + revenue.after() > 0 ? revenue : requireNonNull(totals.get("purchases"));
        double size = Math.max(Math.abs(main.change()), LEAST_CHANGE * main.before());
        return size > 0 ? main.cautiousError() / size : 0;
    }

    /** Tells the measures of one scenario's runs. */
    private record Relay(PairedShops.Side side, boolean isAfter, List<PairedMeasure> measures, Consumer<SapModel> then)
            implements Observer {
        @Override
        public void missed(User user, int wish, int substitute) {
            long coins = side.products().coinsLost(wish, substitute);
            measures.forEach(measure -> measure.missed(isAfter, substitute == User.NONE, coins));
        }

        @Override
        public void runFinished(SapModel model) {
            for (int i = 0; i < model.productsSold(); i++) {
                int product = model.productSold(i);
                int units = model.sales(product);
                for (PairedMeasure measure : measures) {
                    measure.sold(
                            isAfter,
                            side.rowOf().getInt(product),
                            units,
                            units * side.products().coins(product));
                }
            }
            then.accept(model);
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
