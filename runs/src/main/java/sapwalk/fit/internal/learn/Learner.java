package sapwalk.fit.internal.learn;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.shop.LinkWeights;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.internal.RandomStream;

/**
 * Learns a shop. A part of the training baskets is set aside to choose the number of segments and the shrinkage; the
 * shop is then refitted to all of them, and scored once on the test baskets.
 *
 * <p>Segments are doubled while that helps. Without links they also stand in for links, so they are then merged again,
 * with links in place, while that does no clear harm.
 */
public final class Learner {
    private static final int MOST_SEGMENTS = 32;

    /** Up to this many, segments are merged one at a time, and above it halved. */
    private static final int FEW_SEGMENTS = 8;

    /** Shops that are much alike differ surely by very little. Such a gain in score is not worth a segment. */
    private static final double NEGLIGIBLE = 0.002;

    /** Merging goes on past a loss of up to this, which links may yet make good: rival brands pass for segments. */
    private static final double RECOVERABLE = 0.05;

    private static final int VALIDATION_ONE_IN = 6;

    /** Fewer purchases than this get more passes, up to so many times as many, since they come cheap. */
    private static final int MANY_PURCHASES = 400_000;

    private static final int MOST_EFFORT = 3;

    /** What a pass costs whatever its segments, counted in segments. */
    private static final int COST_OF_A_PASS = 12;

    private static final int PASSES_AFTER_SPLIT = 14;
    private static final int PASSES_AFTER_LINKING = 3;

    private final boolean ordered;
    private final long seed;
    private final Workers workers;
    private final LearningProgress progress;
    private final Split split;
    private final int effort;

    private Learner(Split split, boolean ordered, long seed, Workers workers, DoubleConsumer progress) {
        this.split = split;
        this.ordered = ordered;
        this.seed = seed;
        this.workers = workers;
        this.progress = new LearningProgress(progress);
        effort = Math.min(MOST_EFFORT, 1 + MANY_PURCHASES / split.training().purchases());
    }

    /** Takes the number of segments, if it is not to be chosen, and a listener for the share that is done. */
    public static LearningResult learn(
            Split split, boolean ordered, OptionalInt segments, long seed, Workers workers, DoubleConsumer progress) {
        Learner learner = new Learner(split, ordered, seed, workers, progress);
        return learner.finish(learner.choose(segments));
    }

    /** A shop and its shrinkage, without the working state of a fitting. */
    private record Choice(Shop shop, Shrinkage shrinkage, Score score) {}

    private Choice choose(OptionalInt segments) {
        Split inner = Split.random(split.training(), VALIDATION_ONE_IN, seed);
        TrainingBaskets training = training(inner.training());
        HeldOutScorer scorer = new HeldOutScorer(inner.heldOut(), ordered, workers);
        Choice grown = grow(training, scorer, segments);
        progress.until(0.6, firstRounds());
        Choice chosen = settle(new ShopFitter(training, grown.shop(), grown.shrinkage()), firstRounds(), scorer);
        return segments.isPresent()
                ? merge(chosen, segments.getAsInt(), training, scorer)
                : fewest(chosen, training, scorer);
    }

    private Choice fewest(Choice most, TrainingBaskets training, HeldOutScorer scorer) {
        Choice chosen = most;
        Score best = most.score();
        for (Choice tried = most; tried.shop().segments() > 1; ) {
            int count = tried.shop().segments();
            tried = merge(tried, count > FEW_SEGMENTS ? count / 2 : count - 1, training, scorer);
            best = HeldOutScorer.better(best, tried.score());
            double loss = best.mean() - tried.score().mean();
            if (loss <= NEGLIGIBLE || !best.beats(tried.score(), HeldOutScorer.CLEARLY)) {
                chosen = tried;
            } else if (count > FEW_SEGMENTS || loss > RECOVERABLE) {
                break;
            }
        }
        return chosen;
    }

    private Choice merge(Choice choice, int segments, TrainingBaskets training, HeldOutScorer scorer) {
        progress.until((progress.share() + 0.8) / 2, laterRounds());
        Shop merged = SplitAndMerge.merge(choice.shop(), segments);
        return settle(new ShopFitter(training, merged, choice.shrinkage()), laterRounds(), scorer);
    }

    /** Goes past a number that is given, because merging finds the right groups where splitting may not. */
    private Choice grow(TrainingBaskets training, HeldOutScorer scorer, OptionalInt segments) {
        int wanted = segments.orElse(MOST_SEGMENTS);
        int most = Math.max(wanted, Math.min(MOST_SEGMENTS, 2 * wanted));
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(most - 1);
        progress.until(0.3, (2 * most + doublings * COST_OF_A_PASS) * effort);
        RandomStream random = RandomStream.forNetwork(seed, 0, 0);
        Choice grown = choice(popularity(training), scorer);
        while (grown.shop().segments() < most) {
            Shop shop = SplitAndMerge.split(
                    grown.shop(), Math.min(most, 2 * grown.shop().segments()), random);
            ShopFitter fitter = new ShopFitter(training, shop, Shrinkage.FIRST);
            for (int i = 0; i < effort; i++) {
                fitter.improve(PASSES_AFTER_SPLIT);
                progress.advance(shop.segments() + COST_OF_A_PASS);
            }
            fitter.tuneAppeal(scorer);
            Choice more = choice(fitter, scorer);
            if (segments.isEmpty() && !more.score().beats(grown.score(), 1)) {
                break;
            }
            grown = more;
        }
        return grown;
    }

    /** Finds links and refits appeal in turn, since each is judged given the other. */
    private Choice settle(ShopFitter fitter, int rounds, HeldOutScorer scorer) {
        fitter.improve(2);
        for (int round = 0; round < rounds; round++) {
            Evidence evidence = fitter.evidence();
            if (round == rounds / 2) {
                fitter.tuneLinks(evidence, scorer);
            }
            fitter.link(evidence);
            fitter.improve(PASSES_AFTER_LINKING);
            progress.advance(1);
        }
        fitter.tuneAppeal(scorer);
        return choice(fitter, scorer);
    }

    private LearningResult finish(Choice chosen) {
        progress.until(1, laterRounds() + 1);
        TrainingBaskets training = training(split.training());
        training.mixOrders(chosen.shop());
        ShopFitter whole = new ShopFitter(training, chosen.shop(), chosen.shrinkage()).improve(2);
        Evidence evidence;
        int round = 0;
        do {
            evidence = whole.evidence();
            whole.link(evidence);
            whole.improve(PASSES_AFTER_LINKING);
            progress.advance(1);
        } while (++round < laterRounds());

        Shop shop = SplitAndMerge.sorted(whole.shop());
        return new LearningResult(shop, chosen.shrinkage(), evidence, scores(whole, training));
    }

    /** Takes the shop apart stage by stage. A stage that has nothing to take away keeps the score exactly. */
    private Map<ScoredModel, Score> scores(ShopFitter whole, TrainingBaskets training) {
        Shop shop = whole.shop();
        LinkWeights links = shop.links();
        Shop complements = links.substitutes().links() == 0
                ? shop
                : simplified(whole, links.withoutSubstitutes(), PASSES_AFTER_LINKING);
        Shop segments = links.complements().links() == 0
                ? complements
                : simplified(whole, LinkWeights.none(shop.products()), PASSES_AFTER_SPLIT / 2);
        Shop popularity = shop.segments() == 1 ? segments : popularity(training).shop();
        HeldOutScorer test = new HeldOutScorer(split.heldOut(), ordered, workers);
        return Map.of(
                ScoredModel.POPULARITY, test.score(popularity),
                ScoredModel.SEGMENTS, test.score(segments),
                ScoredModel.COMPLEMENTS, test.score(complements),
                ScoredModel.SUBSTITUTES, test.score(shop));
    }

    /** Refits a shop to fewer links, so that the comparison is fair to it. */
    private Shop simplified(ShopFitter whole, LinkWeights links, int passes) {
        return whole.with(links).improve(passes * effort).shop();
    }

    private static ShopFitter popularity(TrainingBaskets training) {
        Shop bySales = Shop.byPopularity(training.baskets());
        training.mixOrders(bySales);
        return new ShopFitter(training, bySales, Shrinkage.FIRST).improve(PASSES_AFTER_SPLIT / 2);
    }

    /** Weights that rest on shared baskets move in half steps, and so need more rounds. */
    private int firstRounds() {
        return effort + (ordered ? 3 : 5);
    }

    /** The links are then nearly right from the start. */
    private int laterRounds() {
        return firstRounds() / 2;
    }

    private TrainingBaskets training(Baskets baskets) {
        return new TrainingBaskets(baskets, ordered, seed, workers);
    }

    private static Choice choice(ShopFitter fitter, HeldOutScorer scorer) {
        return new Choice(fitter.shop(), fitter.shrinkage(), scorer.score(fitter.shop()));
    }
}
