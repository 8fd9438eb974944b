package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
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
import sapwalk.runs.internal.measure.Measures;
import sapwalk.runs.internal.measure.Subject;
import sapwalk.runs.internal.sums.Books;

/** The points of a batch, with their files and networks. Thread-safe. */
public final class Plan implements Programme {
    private final Parameters parameters;
    private final List<Parameters> points;
    private final NetworkCache networks;
    private final OutsideCode outside;
    private final Detail detail;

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
    private Plan(Parameters parameters, List<Parameters> points, OutsideCode outside, Detail detail) {
        this.parameters = parameters;
        this.points = points;
        this.outside = outside;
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
    public static Plan checked(Parameters parameters) {
        return checked(parameters, OutsideCode.NONE);
    }

    public static Plan checked(Parameters parameters, OutsideCode outside) {
        return checked(parameters, outside, Detail.ALL);
    }

    /** A random network that fails is left for the batch to report, unless those of all points do. */
    public static Plan checked(Parameters parameters, OutsideCode outside, Detail detail) {
        parameters.validate();
        Plan plan = new Plan(parameters, parameters.points(), outside, detail);
        BadInputException first = null;
        int failed = 0;
        for (int point = 0; point < plan.size(); point++) {
            boolean filesAreRead = false;
            try {
                if (dependsOnNetwork(plan.point(point))) {
                    plan.scenario(point);
                    filesAreRead = true;
                    plan.model(point, 0, 0);
                }
            } catch (BadInputException fault) {
                BadInputException placed = plan.canSparePoints() ? fault.at("at " + plan.describe(point)) : fault;
                if (!filesAreRead || !plan.point(point).hasRandomNetwork()) {
                    throw placed;
                }
                first = Objects.requireNonNullElse(first, placed);
                if (++failed == plan.size()) {
                    throw first;
                }
            }
        }
        return plan;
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

    /** Returns a plan of other points, taken on trust, that does not read again the files that this one has read. */
    public synchronized Plan with(Parameters others, List<Parameters> otherPoints, Detail otherDetail) {
        Plan plan = new Plan(others, otherPoints, outside, otherDetail);
        plan.scenarios.addAll(scenarios);
        return plan;
    }

    /** Returns the first point's scenario, and then one for each way of reading a file that has been met. */
    public synchronized List<Scenario> scenarios() {
        Scenario first = scenario(0);
        return Stream.concat(Stream.of(first), scenarios.stream()).toList();
    }

    @Override
    public Optional<Recipe> recipe() {
        Detail wanted = detail;
        Recipe recipe = new Recipe(
                List.of(parameters),
                given -> new Plan(given.get(0), given.get(0).points(), OutsideCode.NONE, wanted));
        return Optional.of(recipe).filter(any -> outside.equals(OutsideCode.NONE));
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
            known = new Numbered(point, points.get(point));
            recent.set(point % recent.length(), known);
        }
        return known.point();
    }

    @Override
    public Instruments instruments(int point, int network) {
        return instruments(point, network, network);
    }

    /** Takes the network with one index, and the random streams of the runs on the one with another. */
    public Instruments instruments(int point, int network, int streams) {
        SapModel model = model(point, network, streams);
        outside.setUps().forEach(setUp -> setUp.accept(model));
        Books books = new Books(point(point));
        Instruments instruments = new Instruments(model, books, measures(point, Optional.of(model), books));
        return outside.equals(OutsideCode.NONE) && parameters.extensions().isEmpty()
                ? instruments.holdingAllState()
                : instruments;
    }

    @Override
    public List<Measure> measures(int point, Books books) {
        return measures(point, Optional.empty(), books);
    }

    private List<Measure> measures(int point, Optional<SapModel> model, Books books) {
        Subject subject = new PointSubject(point);
        List<Measure> measures = new ArrayList<>(
                detail == Detail.MEANS ? Measures.ofMeans(books, subject) : Measures.ofWalks(books, subject));
        if (detail != Detail.MEANS) {
            if (market) {
                measures.addAll(Measures.ofMarkets(books, subject));
            }
            if (detail == Detail.WITH_THEORY
                    || (outside.setUps().isEmpty() && parameters.extensions().isEmpty())) {
                measures.add(Measures.theory(books));
            }
            measures.addAll(outside.measures(books));
        }
        measures.addAll(OutsideCode.ofExtensions(point(point), model, books));
        return measures;
    }

    /** In a checked plan, every file has been read. */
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

    private final class PointSubject implements Subject {
        private final int point;
        private @Nullable ProductColumns products;

        PointSubject(int point) {
            this.point = point;
        }

        @Override
        public boolean hasProductTable() {
            return productTable;
        }

        @Override
        public boolean hasLabels() {
            return Plan.this.hasLabels();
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
