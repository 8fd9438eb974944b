package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** The points of a batch, with their files and networks. Thread-safe. */
public final class Plan {
    private final Parameters parameters;
    private final List<Parameters> points;
    private final NetworkCache networks;
    private final boolean market;

    /** The latest scenario for each way of reading a file, so that each file is read once. */
    private final List<Scenario> scenarios = new ArrayList<>();

    /** Takes the parameters on trust, and reads files as they are needed. */
    public Plan(Parameters parameters) {
        this.parameters = parameters;
        points = parameters.points();
        networks = new NetworkCache(points.size() > 1);
        market = points.stream()
                .anyMatch(point -> point.get(MarketKeys.USERS) > 1
                        || point.limitsStock()
                        || !point.get(MarketKeys.SEGMENTS).isEmpty());
    }

    /** Checks every point, against its files and first network too, before any is run. */
    public static Plan checked(Parameters parameters) {
        parameters.validate();
        Plan plan = new Plan(parameters);
        for (int point = 0; point < plan.size(); point++) {
            try {
                if (dependsOnNetwork(plan.point(point))) {
                    plan.model(point, 0);
                }
            } catch (BadInputException fault) {
                List<Key<?>> swept = parameters.sweptKeys();
                throw swept.isEmpty()
                        ? fault
                        : fault.at("at " + plan.point(point).describe(swept));
            }
        }
        return plan;
    }

    /** Plain random networks cannot be at fault, and a large one is too costly to make twice. */
    private static boolean dependsOnNetwork(Parameters point) {
        return !point.inputFiles().isEmpty()
                || point.get(NetworkKeys.SAMPLE).isPresent()
                || point.get(NetworkKeys.DEGREE_CORRELATION).isPresent()
                || point.segments().stream()
                        .map(segment -> segment.appliedTo(point).get(WalkKeys.START))
                        .anyMatch(start -> start.byDegree() || !start.nodes().isEmpty());
    }

    public Parameters parameters() {
        return parameters;
    }

    public int size() {
        return points.size();
    }

    public Parameters point(int point) {
        return points.get(point);
    }

    /** Returns the point's runs, over all its networks. */
    public long runs(int point) {
        return point(point).networks() * point(point).runs();
    }

    /** Returns the cells that start each of the point's rows. */
    public List<String> sweptValues(int point) {
        return parameters.sweptKeys().stream().map(point(point)::text).toList();
    }

    /** Tells whether the batch writes market tables. In a sweep either all points do or none. */
    public boolean isMarket() {
        return market;
    }

    /** Tells whether a file of a checked plan has labels for its nodes. */
    public synchronized boolean hasLabels() {
        return scenarios.stream()
                .flatMap(scenario -> scenario.networkFile().stream())
                .anyMatch(file -> file.network().hasLabels());
    }

    public SignedNetwork network(int point, int index) {
        return networks.get(scenario(point), index);
    }

    public SapModel model(int point, int networkIndex) {
        Scenario scenario = scenario(point);
        return scenario.model(networks.get(scenario, networkIndex), networkIndex);
    }

    @SuppressWarnings("ReferenceEquality") // The points are fixed objects, and comparing their values is slow.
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
}
