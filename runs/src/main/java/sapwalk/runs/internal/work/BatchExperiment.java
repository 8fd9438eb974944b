package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.ProductColumns;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.measure.Measures;
import sapwalk.runs.internal.measure.PointContext;
import sapwalk.runs.internal.sums.SumRegistry;

/** The points of a batch, with their files and networks. Thread-safe. */
public final class BatchExperiment implements Experiment {
    private final Parameters parameters;
    private final List<Parameters> points;
    private final NetworkCache networks;
    private final UserCode userCode;
    private final Detail detail;

    /** The points whose size is not that of the parameters. */
    private Map<Integer, PointSize> sizes = Map.of();

    /** Whether the batch writes market tables. In a sweep either all points do or none. */
    private final boolean market;

    private final boolean productTable;
    private final Set<String> notesGiven = ConcurrentHashMap.newKeySet();

    /** The latest scenario for each way of reading a file, so that each file is read once. */
    private final List<Scenario> scenarios = new ArrayList<>();

    /** The points are made as they are asked for, and those under way are asked for often. */
    private final AtomicReferenceArray<Numbered> recent = new AtomicReferenceArray<>(64);

    private record Numbered(int index, Parameters point) {}

    /** What is measured. */
    public enum Detail {
        ALL,
        /** All, and the theory even though an extension may have changed the model. */
        WITH_THEORY,
        /** Just the means of the summary, and the extensions' measures. */
        MEANS
    }

    /** Takes the parameters on trust, and reads files as they are needed. */
    private BatchExperiment(Parameters parameters, List<Parameters> points, UserCode userCode, Detail detail) {
        this.parameters = parameters;
        this.points = points;
        this.userCode = userCode;
        this.detail = detail;
        networks = new NetworkCache(points.size() > 1);
        productTable =
                points.stream().anyMatch(point -> point.get(ProductKeys.FILE).isPresent());
        market = points.stream()
                .anyMatch(point -> point.get(MarketKeys.USERS) > 1
                        || point.limitsStock()
                        || point.describesProducts()
                        || !point.get(MarketKeys.SEGMENTS).isEmpty());
    }

    /** Checks every point, against its files and first network too, before any is run. */
    public static BatchExperiment checked(Parameters parameters) {
        return checked(parameters, UserCode.NONE);
    }

    public static BatchExperiment checked(Parameters parameters, UserCode userCode) {
        return checked(parameters, userCode, Detail.ALL);
    }

    /** A random network that fails is left for the batch to report, unless those of all points do. */
    public static BatchExperiment checked(Parameters parameters, UserCode userCode, Detail detail) {
        parameters.validate();
        BatchExperiment experiment = new BatchExperiment(parameters, parameters.points(), userCode, detail);
        BadInputException first = null;
        int failed = 0;
        for (int point = 0; point < experiment.size(); point++) {
            boolean filesAreRead = false;
            try {
                if (dependsOnNetwork(experiment.point(point))) {
                    experiment.scenario(point);
                    filesAreRead = true;
                    experiment.model(point, 0, 0);
                }
            } catch (BadInputException fault) {
                BadInputException placed =
                        experiment.canSparePoints() ? fault.at("at " + experiment.describe(point)) : fault;
                if (!filesAreRead || !experiment.point(point).hasRandomNetwork()) {
                    throw placed;
                }
                first = Objects.requireNonNullElse(first, placed);
                if (++failed == experiment.size()) {
                    throw first;
                }
            } catch (RuntimeException | Error thrown) {
                // The batch will meet an extension's failure again, and list its point.
                PointFailure.orRethrow(0, thrown);
            }
        }
        return experiment;
    }

    /** Plain random networks cannot be at fault, and a large one is too costly to make twice. */
    private static boolean dependsOnNetwork(Parameters point) {
        return point.readsNetwork()
                || !point.inputFiles().isEmpty()
                || point.describesProducts()
                || point.get(NetworkKeys.SAMPLE).isPresent()
                || point.get(NetworkKeys.DEGREE_CORRELATION).isPresent()
                || SegmentRules.of(point)
                        .map(rules -> rules.get(WalkKeys.START))
                        .anyMatch(start -> start.byDegree() || !start.nodes().isEmpty());
    }

    /** Returns a batch of other points, taken on trust, that does not read again the files that this one has read. */
    public synchronized BatchExperiment with(Parameters others, List<Parameters> otherPoints, Detail otherDetail) {
        BatchExperiment experiment = new BatchExperiment(others, otherPoints, userCode, otherDetail);
        experiment.scenarios.addAll(scenarios);
        return experiment;
    }

    /** Returns the first point's scenario, and then one for each way of reading a file that has been met. */
    public synchronized List<Scenario> scenarios() {
        Scenario first = scenario(0);
        return Stream.concat(Stream.of(first), scenarios.stream()).toList();
    }

    @Override
    public Optional<ExperimentSpec> spec() {
        Detail wanted = detail;
        Map<Integer, PointSize> otherSizes = sizes;
        ExperimentSpec spec = new ExperimentSpec(List.of(parameters), given -> {
            BatchExperiment made =
                    new BatchExperiment(given.get(0), given.get(0).points(), UserCode.NONE, wanted);
            made.sizes = otherSizes;
            return made;
        });
        return Optional.of(spec).filter(any -> userCode.isNone());
    }

    @Override
    public Experiment resized(int point, PointSize size) {
        BatchExperiment resized = with(parameters, points, detail);
        resized.sizes = Map.of(point, size);
        return resized;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public Parameters point(int point) {
        Numbered known = recent.get(point % recent.length());
        if (known == null || known.index() != point) {
            PointSize size = sizes.get(point);
            known = new Numbered(point, size == null ? points.get(point) : size.appliedTo(points.get(point)));
            recent.set(point % recent.length(), known);
        }
        return known.point();
    }

    @Override
    public MeasuredModel measuredModel(int point, int network) {
        return measuredModel(point, network, network);
    }

    @Override
    public MeasuredModel measuredModel(int point, int network, MeasuredModel last) {
        return hasUsersCode() ? measuredModel(point, network) : last.movedTo(model(point, network, network));
    }

    private boolean hasUsersCode() {
        return !userCode.isNone() || !parameters.extensions().isEmpty();
    }

    /** Takes the network with one index, and the random streams of the runs on the one with another. */
    public MeasuredModel measuredModel(int point, int network, int streams) {
        SapModel model = model(point, network, streams);
        userCode.setUps().forEach(setUp -> setUp.accept(model));
        SumRegistry registry = new SumRegistry(point(point));
        MeasuredModel measuredModel = new MeasuredModel(model, registry, measures(point, Optional.of(model), registry));
        return hasUsersCode() ? measuredModel : measuredModel.holdingAllState();
    }

    @Override
    public List<Measure> measures(int point, SumRegistry registry) {
        return measures(point, Optional.empty(), registry);
    }

    private List<Measure> measures(int point, Optional<SapModel> model, SumRegistry registry) {
        PointContext context = new Context(point);
        List<Measure> measures = new ArrayList<>(
                detail == Detail.MEANS ? Measures.ofMeans(registry, context) : Measures.ofWalks(registry, context));
        if (detail != Detail.MEANS) {
            if (market) {
                measures.addAll(Measures.ofMarkets(registry, context));
            }
            if (detail == Detail.WITH_THEORY
                    || (userCode.setUps().isEmpty() && parameters.extensions().isEmpty())) {
                measures.add(Measures.theory(registry));
            }
            measures.addAll(userCode.measures(registry));
        }
        measures.addAll(UserCode.ofExtensions(point(point), model, registry));
        return measures;
    }

    /** In a checked batch, every file has been read. */
    private synchronized boolean hasLabels() {
        return productTable
                || scenarios.stream()
                        .flatMap(scenario -> scenario.networkFile().stream())
                        .anyMatch(file -> file.network().hasLabels());
    }

    private SapModel model(int point, int network, int streams) {
        Scenario scenario = scenario(point);
        return scenario.model(networks.get(scenario, network), streams);
    }

    @SuppressWarnings("ReferenceEquality") // Recent points are the same objects, and comparing their values is slow.
    private synchronized Scenario scenario(int point) {
        Parameters wanted = point(point);
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario known = scenarios.get(i);
            if (known.parameters() == wanted) {
                return known;
            }
            if (known.parameters().readsSameFileAs(wanted)) {
                scenarios.set(i, known.with(wanted));
                return scenarios.get(i);
            }
        }
        scenarios.add(Scenario.of(wanted));
        return scenarios.get(scenarios.size() - 1);
    }

    private final class Context implements PointContext {
        private final int point;
        private @Nullable ProductColumns products;

        Context(int point) {
            this.point = point;
        }

        @Override
        public boolean hasProductTable() {
            return productTable;
        }

        @Override
        public boolean hasLabels() {
            return BatchExperiment.this.hasLabels();
        }

        @Override
        public boolean isNews(String note) {
            return notesGiven.add(note);
        }

        @Override
        public SignedNetwork network() {
            return networks.get(scenario(point), 0);
        }

        @Override
        public ProductColumns products() {
            if (products == null) {
                products = ProductColumns.of(scenario(point).products(network()));
            }
            return products;
        }
    }
}
