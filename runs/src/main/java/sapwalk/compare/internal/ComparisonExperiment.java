package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.uncertainty.Assumption;
import sapwalk.fit.internal.uncertainty.FitDraws;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.PointTotal;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Effort;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.ExperimentSpec;
import sapwalk.runs.internal.work.MeasuredModel;

/** The runs of a comparison. Each run is done in the first scenario, and then with the same numbers in the second. */
public final class ComparisonExperiment implements Experiment {
    /** What the points are. */
    enum Scope {
        /** The pair as given, and then its totals at a low and a high value of each assumption that bears on it. */
        WHOLE,
        /** The totals of the pair as given, to find how many runs a precision takes. */
        PILOT,
        /** The pair on each draw of a fitted shop. */
        FIT_DRAWS
    }

    /** Another value of an assumption than the given one. */
    record Variant(Assumption assumption, double value) {}

    private record Point(ScenarioPair pair, @Nullable Variant variant) {}

    private final Scenario first;
    private final Scenario second;
    private final ScenarioPair pair;
    private final Scope scope;
    private final FitErrors fitErrors;
    private final List<Point> points = new ArrayList<>();
    private final PairedShops given;

    /** The first network of each variant, which every worker needs. */
    private final Map<Integer, PairedShops> variantShops = new ConcurrentHashMap<>();

    /** Takes a scenario that has read the first's files, and checks both scenarios against their first network. */
    public static ComparisonExperiment of(ScenarioPair pair, Scenario read) {
        ComparisonExperiment experiment = new ComparisonExperiment(
                read.with(pair.before()), read.with(pair.after()), Scope.WHOLE, new FitErrors());
        experiment.measuredModel(0, 0);
        return experiment;
    }

    private ComparisonExperiment(Scenario first, Scenario second, Scope scope, FitErrors fitErrors) {
        this.first = first;
        this.second = second;
        this.scope = scope;
        this.fitErrors = fitErrors;
        pair = new ScenarioPair(first.parameters(), second.parameters());
        given = new PairedShops(first, second, 0);
        if (scope == Scope.FIT_DRAWS) {
            FitDraws draws = fitDraws().orElseThrow();
            IntStream.range(0, FitDraws.COUNT)
                    .mapToObj(draw -> pair.map(scenario -> draws.parameters(scenario, draw)))
                    .forEach(drawn -> points.add(new Point(drawn.sizedAs(drawn.before()), null)));
            return;
        }
        points.add(new Point(pair, null));
        for (Assumption assumption : Assumption.values()) {
            if (scope == Scope.WHOLE && given.dependsOn(assumption)) {
                assumption
                        .tried()
                        .forEach(value -> points.add(new Point(
                                pair.map(scenario -> assumption.with(scenario, value)),
                                new Variant(assumption, value))));
            }
        }
    }

    private Optional<FitDraws> fitDraws() {
        return FitDraws.of(pair.before(), pair.after());
    }

    /** Returns the experiment with the seed and the counts of these parameters. It shares the errors of the fit. */
    ComparisonExperiment sizedAs(Parameters sized, Scope other) {
        ScenarioPair resized = pair.sizedAs(sized);
        return new ComparisonExperiment(first.with(resized.before()), second.with(resized.after()), other, fitErrors);
    }

    /** On a fitted shop, repeats the comparison on its draws, so that the tables will have the errors of the fit. */
    void measureFitErrors(Context context) {
        fitDraws().ifPresent(draws -> {
            context.progress().show(0, "the uncertainty of the fit");
            ComparisonExperiment drawn = sizedAs(parameters(), Scope.FIT_DRAWS);
            List<PartialSums> sums = context.sumByPoint(drawn);
            for (int draw = 0; draw < drawn.size(); draw++) {
                SumRegistry registry = new SumRegistry(drawn.point(draw));
                List<PairedMeasure> measures = drawn.measures(draw, registry, given, List.of());
                new PointTotal(registry).add(sums.get(draw), List.of());
                fitErrors.add(draws, measures);
            }
        });
    }

    /** Returns the main change, from the measures of the first point. */
    ChangeEstimate mainChange(List<Measure> measures) {
        return TotalChanges.main(fitErrors.addTo(0, ((PairedMeasure) measures.get(0)).estimates()));
    }

    /** Returns both scenarios as they were given, on their first network. */
    PairedShops shops() {
        return given;
    }

    List<Scenario> scenarios() {
        return List.of(first, second);
    }

    @Override
    public Parameters parameters() {
        return pair.before();
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public Parameters point(int point) {
        return points.get(point).pair().before();
    }

    private PairedShops shops(int point, int network) {
        ScenarioPair both = points.get(point).pair();
        Supplier<PairedShops> make =
                () -> new PairedShops(first.with(both.before()), second.with(both.after()), network);
        if (network > 0 || scope == Scope.FIT_DRAWS) {
            return make.get();
        }
        return point == 0 ? given : variantShops.computeIfAbsent(point, unknown -> make.get());
    }

    /** The points differ only in how users behave, so all have the products of the given pair. */
    @Override
    public List<Measure> measures(int point, SumRegistry registry) {
        return List.copyOf(measures(point, registry, given, List.of()));
    }

    /** Takes the two models that the extensions' measures are to watch, or none if the measures only write. */
    private List<PairedMeasure> measures(int point, SumRegistry registry, PairedShops shops, List<SapModel> models) {
        Point at = points.get(point);
        List<PairedMeasure> measures = new ArrayList<>(List.of(new TotalChanges(registry, shops, at.variant())));
        if (at.variant() == null && scope != Scope.PILOT) {
            measures.add(new DemandFlows(registry, shops));
            measures.add(new ExtensionChanges(registry, at.pair(), models));
            // Nodes differ between networks.
            if (pair.before().networks() == 1) {
                measures.add(ProductChanges.byProduct(registry, shops));
                measures.add(ProductChanges.byCategory(registry, shops));
            }
        }
        return measures;
    }

    @Override
    public MeasuredModel measuredModel(int point, int network) {
        PairedShops shops = shops(point, network);
        SumRegistry registry = new SumRegistry(point(point));
        SapModel before = shops.modelBefore();
        SapModel after = shops.modelAfter();
        List<PairedMeasure> measures = measures(point, registry, shops, List.of(before, after));
        after.addObserver(new Relay(shops.after(), measures, model -> {}));
        Relay relay = new Relay(shops.before(), measures, model -> after.simulate(model.run(), 1));
        return new MeasuredModel(before, registry, List.of(relay)).followedBy(after);
    }

    /** The totals of a variant take the fit's errors of the given pair, since drawing for each would take too long. */
    @Override
    public void finish(int point, List<Measure> measures, Tables tables) {
        for (int place = 0; place < measures.size(); place++) {
            PairedMeasure measure = (PairedMeasure) measures.get(place);
            measure.write(fitErrors.addTo(place, measure.estimates()), tables);
        }
    }

    @Override
    public Effort effort(int point) {
        Effort before = Effort.of(point(point));
        Effort after = Effort.of(points.get(point).pair().after());
        return new Effort(before.ofRun() + after.ofRun(), before.ofSetUp() + after.ofSetUp());
    }

    /** A draw goes to one worker whole, since each that takes part in it has to make its shops. */
    @Override
    public OptionalLong runsPerRange(int workers) {
        return scope == Scope.FIT_DRAWS ? OptionalLong.of(runs(0)) : OptionalLong.empty();
    }

    @Override
    public Optional<ExperimentSpec> spec() {
        Scope shipped = scope;
        return Optional.of(new ExperimentSpec(List.of(pair.before(), pair.after()), both -> {
            Scenario read = Scenario.of(both.get(0));
            return new ComparisonExperiment(read, read.with(both.get(1)), shipped, new FitErrors());
        }));
    }

    /** Tells the measures what happens in one scenario's runs. */
    private record Relay(PairedShops.Side side, List<PairedMeasure> measures, Consumer<SapModel> afterRun)
            implements Observer {
        @Override
        public void missed(User user, int wish, int substitute) {
            long coins = side.products().coinsLost(wish, substitute);
            measures.forEach(measure -> measure.missed(side, substitute == User.NONE, coins));
        }

        @Override
        public void runFinished(SapModel model) {
            for (int i = 0; i < model.productsSold(); i++) {
                int product = model.productSold(i);
                int purchases = model.sales(product);
                for (PairedMeasure measure : measures) {
                    measure.sold(side, product, purchases);
                }
            }
            afterRun.accept(model);
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
