package sapwalk.advice.internal.delist;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.internal.Cancellation;
import sapwalk.internal.RandomStream;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.model.internal.engine.RuleOwner;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;

/**
 * A model whose products can be delisted and listed again between runs, which is far quicker than making a new model.
 * Its users have the same chances as under an edit that sets the stock to 0, but they draw their random numbers
 * differently, so that a run changes as little as it can:
 *
 * <ul>
 *   <li>A run is exactly the same without a product that it did not {@linkplain #involved involve}.
 *   <li>Each choice of a user has random numbers of its own. A user who missed a wish therefore stops when they would
 *       have stopped, and mostly goes on to buy the same products. That takes most of the noise out of a difference.
 * </ul>
 */
final class DelistingModel implements Observer, RuleOwner {
    /** Sets these random numbers apart from those of every network of a batch. */
    private static final int STREAM = -100;

    private final Problem problem;
    private final SapModel model;
    private final long streams;

    /** By segment, whether its users notice that a product is missing. */
    private final List<Boolean> notices;

    /** Whether any absence may change any run: with outside code, or where users who do not notice affect others. */
    private final boolean involvesAll;

    private final IntArrayList delisted = new IntArrayList();
    private final BitSet isDelisted = new BitSet();
    private final Map<Integer, BitSet> replacementsByWish = new HashMap<>();

    private @Nullable Shelves shelves;

    // Of the latest run.
    private final BitSet involved = new BitSet();
    private long value;

    /** Changes the rules of a new model, and watches it. */
    DelistingModel(Problem problem, SapModel model) {
        this.problem = problem;
        this.model = model;
        streams = RandomStream.child(RandomStream.root(problem.parameters().get(RunKeys.SEED)), STREAM);
        notices = SegmentRules.of(problem.parameters())
                .map(rules -> rules.get(WalkKeys.SUBSTITUTION).isPresent())
                .toList();

        involvesAll =
                !problem.parameters().extensions().isEmpty() || (problem.usersPerRun() > 1 && notices.contains(false));
        model.addObserver(this);
        model.changeStartRule(usual -> user -> wish(user, usual::first));
        model.changeMoveRule(usual -> user -> wish(user, usual::next));
        model.changePruningRule(usual -> (user, bought) -> {
            usual.prune(user, bought);
            beginNextChoice(user);
        });
    }

    void simulate(long run) {
        Cancellation.check();
        model.simulate(run, 1);
    }

    void delist(int product) {
        delisted.add(product);
        isDelisted.set(product);
    }

    /** Lists again the products that were delisted last. */
    void relist(int count) {
        for (int i = 0; i < count; i++) {
            isDelisted.clear(delisted.popInt());
        }
    }

    /** Returns the products whose absence could have changed the latest run. */
    BitSet involved() {
        return involved;
    }

    /** Returns the objective of the latest run. */
    long value() {
        return value;
    }

    private int wish(User user, ToIntFunction<User> usual) {
        if (involvesAll) {
            emptyShelves();
            return usual.applyAsInt(user);
        }
        int wish = usual.applyAsInt(user);
        if (!notices.get(user.segment())) {
            // An empty shelf would shift all draws of a user who never sees it. Drawing again gives the same chances.
            while (wish != User.NONE && isDelisted.get(wish)) {
                user.strike(wish);
                wish = usual.applyAsInt(user);
            }
        } else if (wish != User.NONE && mayBeMissed(user, wish)) {
            emptyShelves();
        }
        return wish;
    }

    private boolean mayBeMissed(User user, int wish) {
        return isDelisted.get(wish) || !user.isOpen(wish) || problem.products().priceFactor(wish) > 1;
    }

    /** The next run, or a delivery, fills them again. */
    private void emptyShelves() {
        for (int i = 0; i < delisted.size(); i++) {
            requireNonNull(shelves).setUnits(delisted.getInt(i), 0);
        }
    }

    private void beginNextChoice(User user) {
        long ofUser = RandomStream.child(RandomStream.child(streams, model.run()), user.id());
        ((RandomStream) user.random()).moveTo(ofUser, user.choices());
    }

    @Override
    public void use(Shelves ofModel) {
        shelves = ofModel;
    }

    @Override
    public boolean needsTicks() {
        return false;
    }

    @Override
    public void runStarted(SapModel started) {
        value = 0;

        involved.clear();
        involved.set(0, involvesAll ? problem.network().nodes() : 0);
    }

    @Override
    public void bought(User user, int product) {
        value = Math.addExact(value, problem.value(product));
        involved.set(product);
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        involved.set(wish);
        involved.or(replacementsByWish.computeIfAbsent(wish, problem::possibleReplacements));
        if (substitute == User.NONE) {
            beginNextChoice(user);
        }
    }
}
