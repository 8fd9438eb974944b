package sapwalk.runs.internal.measure;

import java.util.Arrays;
import sapwalk.measures.Tables;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.NetworkRatios;
import sapwalk.runs.internal.sums.Ratio;
import sapwalk.runs.internal.sums.Ratio.Cell;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** The nodes' visiting probabilities: one by one, by degree, and how uneven they are. */
final class Visits implements BuiltIn {
    private final SumRegistry registry;
    private final PointContext context;
    private final boolean oneUser;
    private final Sums counts;

    /** Of each run's visits. One user visits a node at most once, so these are then the counts. */
    private final Sums squares;

    /** Each node's positive degree plus one, so that the size is the network's. */
    private final Sums degrees;

    // By positive degree: with networks as the units for the error, and with nodes for the spread and its noise.
    private final NetworkRatios byDegree;
    private final NetworkRatios overNodes;
    private final NetworkRatios noise;

    private final NetworkRatios gini;
    private final VisitSpread spread;

    Visits(SumRegistry registry, PointContext context) {
        this.registry = registry;
        this.context = context;
        oneUser = registry.parameters().get(MarketKeys.USERS) == 1;
        counts = registry.ofOneNetwork("visits.counts");
        squares = oneUser ? counts : registry.ofOneNetwork("visits.squares");
        degrees = registry.networkFacts("visits.degrees");
        byDegree = registry.overNetworks("visits.byDegree");
        overNodes = registry.overNetworks("visits.overNodes");
        noise = registry.overNetworks("visits.noise");
        gini = registry.overNetworks("visits.gini");
        spread = new VisitSpread(registry, counts);
        registry.whenNetworkFinishes(this::finishNetwork);
    }

    @Override
    public void left(User user, Departure reason) {
        if (oneUser) {
            counts.reserve(user.model().network().nodes());
            for (int step = 0; step < user.purchases(); step++) {
                counts.countReserved(user.purchase(step), 1);
            }
        }
    }

    @Override
    public void runFinished(SapModel model) {
        for (int i = 0; !oneUser && i < model.productsSold(); i++) {
            int node = model.productSold(i);
            counts.add(node, model.sales(node));
            squares.addProduct(node, model.sales(node), model.sales(node));
        }
        spread.sample(model);
    }

    @Override
    public void describe(SignedNetwork network) {
        degrees.reserve(network.nodes());
        for (int node = 0; node < network.nodes(); node++) {
            degrees.countReserved(node, network.positive().degree(node) + 1);
        }
    }

    private void finishNetwork(FinishedNetwork network) {
        int nodes = degrees.size();
        double[] visits = counts.toArray(nodes);
        double[] squared = oneUser ? visits : squares.toArray(nodes);
        addByDegree(network, degrees.toArray(nodes), visits, squared);
        spread.finishNetwork(network, visits, squared);
        network.add(gini, 0, Inequality.of(visits, nodes).gini(), 1);
    }

    /** Groups the nodes by degree, so that the thread that adds up the networks has only short, straight loops. */
    private void addByDegree(FinishedNetwork network, double[] degreePlusOne, double[] visits, double[] squared) {
        int[] nodes = nodesByDegree(degreePlusOne);
        double[][] probabilities = new double[nodes.length][];
        double[][] noises = new double[nodes.length][];
        for (int degree = 0; degree < nodes.length; degree++) {
            probabilities[degree] = new double[nodes[degree]];
            noises[degree] = new double[nodes[degree]];
        }
        double users = registry.users();
        double runs = registry.runs().get();
        int[] filled = new int[nodes.length];
        double[] sums = new double[nodes.length];
        for (int node = 0; node < visits.length; node++) {
            int degree = (int) degreePlusOne[node] - 1;
            int place = filled[degree]++;
            double count = visits[node];
            probabilities[degree][place] = count / users;
            noises[degree][place] = (runs * squared[node] - count * count) / (runs - 1) / users / users;
            sums[degree] += count / users;
        }
        for (int degree = 0; degree < nodes.length; degree++) {
            network.add(byDegree, degree, sums[degree], nodes[degree]);
        }
        network.addAll(overNodes, probabilities);
        network.addAll(noise, noises);
    }

    private static int[] nodesByDegree(double[] degreePlusOne) {
        int size = 0;
        for (double value : degreePlusOne) {
            size = Math.max(size, (int) value);
        }
        int[] nodes = new int[size];
        for (double value : degreePlusOne) {
            nodes[(int) value - 1]++;
        }
        return nodes;
    }

    @Override
    public void write(Tables tables) {
        tables.summarise("visit_gini", gini.get(0).value());
        spread.summarise(tables, degrees.size());
        writeByDegree(BatchTables.VISITS_BY_DEGREE.open(tables));
        if (!registry.hasSeveralNetworks()) {
            writeByNode(BatchTables.VISITS.keepIf(context.hasLabels(), "label").open(tables));
        }
    }

    private void writeByDegree(Tables.Table table) {
        int size = overNodes.size();
        for (int degree = 0; degree < size; degree++) {
            Ratio visits = overNodes.get(degree);
            if (visits.units() > 0) {
                double sd = visits.deviation();
                table.row(
                        degree,
                        visits.units(),
                        visits.value(),
                        sd,
                        byDegree.get(degree).standardError(),
                        Math.sqrt(Math.max(0, sd * sd - noise.get(degree).value())));
            }
        }
    }

    private void writeByNode(Tables.Table table) {
        SignedNetwork network = context.network();
        CountIntervals intervals = new CountIntervals(registry, counts, squares);
        double users = registry.users();
        boolean labelled = context.hasLabels();
        for (int node = 0; node < network.nodes(); node++) {
            Ratio perRun = Ratio.ofMean(registry.runs(), new Cell(counts, node), new Cell(squares, node));
            Ratio perUser = new Ratio(perRun.units(), perRun.x(), users, perRun.residuals());
            Object[] cells = {
                network.id(node),
                network.positive().degree(node),
                network.negative().degree(node),
                perUser.x(),
                perUser.value(),
                perUser.standardError(),
                intervals.low(perUser),
                Math.min(1, intervals.high(perUser)),
                network.label(node)
            };
            table.row(labelled ? cells : Arrays.copyOf(cells, cells.length - 1));
        }
    }
}
