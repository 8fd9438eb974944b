package sapwalk.advice.internal.screen;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.internal.RandomStream;
import sapwalk.model.Departure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.sums.SumRegistry;

/** Watches walks and fills in a {@link WalkStatistics}. A walk is entered when it ends, and its value is known. */
public final class WalkRecorder implements Observer {
    private final Problem problem;
    private final int nodes;
    private final WalkStatistics statistics;
    private final int[] targets;
    private final List<ChoiceWeights> weights;
    private final @Nullable PruningTracer tracer;
    private final RandomStream random = new RandomStream();

    /** By user and step: the chance that a new link would be taken or, for removals, the weight of the choices. */
    private final List<DoubleArrayList> trails = new ArrayList<>();

    public WalkRecorder(Problem problem, SignedNetwork network, SumRegistry registry) {
        this.problem = problem;
        statistics = new WalkStatistics(problem, network, registry::sums, 0, 0);
        nodes = network.nodes();
        targets = problem.targets();
        weights = IntStream.range(0, problem.parameters().segments().size())
                .mapToObj(segment -> new ChoiceWeights(problem, segment, network))
                .toList();
        tracer = statistics.adds() ? null : new PruningTracer(network, statistics, random);
    }

    /** Its own draws go by the order of purchases, which must not hang on how ample the stock is. */
    @Override
    public boolean needsTicks() {
        return problem.usersPerRun() > 1;
    }

    @Override
    public void runStarted(SapModel model) {
        random.moveTo(RandomStream.root(model.run()), 0);
    }

    @Override
    public void bought(User user, int product) {
        double choices = weights.get(user.segment()).pullOfChoices(user, random);
        trail(user).add(tracer == null ? chanceOfNewLink(user, choices) : choices);
    }

    /** One product that counts stands for all: a link gains nothing once they are out of reach. */
    private double chanceOfNewLink(User user, double choices) {
        int any = random.nextInt(nodes);
        statistics.probes.add(any, 1);
        statistics.foundOpen.add(any, isOpen(user, any) ? 1 : 0);
        int wanted = targets.length == 0 ? any : targets[random.nextInt(targets.length)];
        ChoiceWeights own = weights.get(user.segment());
        double pull = own.pullOfLink(user, wanted, problem.question().weight());
        return isOpen(user, wanted) && pull > 0 ? pull / (pull + choices) : 0;
    }

    private static boolean isOpen(User user, int node) {
        return node != user.lastPurchase() && user.isOpen(node);
    }

    @Override
    public void left(User user, Departure reason) {
        boolean wantedMore = reason == Departure.DEAD_END || reason == Departure.SOLD_OUT;
        int choices = wantedMore ? user.purchases() : user.purchases() - 1;
        statistics.choices.add(0, choices);
        long valueLeft = 0;
        for (int step = 0; step < user.purchases(); step++) {
            valueLeft += problem.value(user.purchase(step));
        }
        DoubleArrayList trail = trail(user);
        for (int step = 0; step < user.purchases(); step++) {
            int product = user.purchase(step);
            statistics.visits.add(product, 1);
            statistics.valueOnward.add(product, valueLeft);
            valueLeft -= problem.value(product);
            if (step < choices && tracer == null) {
                statistics.noteDetour(product, trail.getDouble(step), valueLeft);
            } else if (step < choices && tracer != null) {
                tracer.retrace(user, step, weights.get(user.segment()), trail.getDouble(step), valueLeft);
            }
        }
        trail.clear();
    }

    private DoubleArrayList trail(User user) {
        while (trails.size() <= user.id()) {
            trails.add(new DoubleArrayList(0));
        }
        return trails.get(user.id());
    }
}
