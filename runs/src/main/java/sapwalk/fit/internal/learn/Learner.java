package sapwalk.fit.internal.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.shop.AppealRows;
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

    /** Up to this many segments, the search is careful, because each may be a real kind of basket. */
    private static final int FEW_SEGMENTS = 8;

    /** Shops that are much alike differ surely by very little. Such a gain in score is not worth a segment. */
    private static final double NEGLIGIBLE = 0.002;

    /** Merging goes on past a loss of up to this, which links may yet make good: rival brands pass for segments. */
    private static final double RECOVERABLE = 0.05;

    private static final double LARGE_GAIN = 0.02;
    private static final int VALIDATION_ONE_IN = 6;

    /** With fewer purchases than this in the merged baskets, passes come cheap, and the search is more thorough. */
    private static final int MANY_PURCHASES = 250_000;

    /** What a pass costs whatever its segments, counted in segments. */
    private static final int COST_OF_A_PASS = 12;

    private static final int PASSES_AFTER_SPLIT = 14;
    private static final int PASSES_AFTER_LINKING = 2;
    private static final int PASSES_TO_REFIT = 2;

    /**
     * Where links make most of the purchases, as in a shop of few products, their weights grow only slowly from round to
     * round. Such a shop has few distinct baskets, so the last rounds go on until they have seen this many purchases.
     */
    private static final int CHEAP_PURCHASES = 120_000;

    private static final int MOST_LAST_ROUNDS = 60;

    // The rounds after a merge or on all baskets: up to so many, until they have seen so many purchases.
    private static final int MOST_LATER_ROUNDS = 4;
    private static final int LATER_PURCHASES = 1_400_000;

    private final boolean ordered;
    private final long seed;
    private final Workers workers;
    private final LearningProgress progress;
    private final Split split;
    private final AppealRows rows;
    private final TrainingBaskets all;

    /** 2 where passes come cheap, and otherwise 1. */
    private final int effort;

    /** The shops without links that doubling went through, from one segment on. */
    private final List<Choice> unlinked = new ArrayList<>();

    private Learner(Split split, boolean ordered, long seed, Workers workers, DoubleConsumer progress) {
        this.split = split;
        this.ordered = ordered;
        this.seed = seed;
        this.workers = workers;
        this.progress = new LearningProgress(progress);
        rows = new AppealRows(split.training().sales());
        all = training(split.training());
        effort = all.baskets().merged().purchases() < MANY_PURCHASES ? 2 : 1;
    }

    /** Takes the number of segments, if it is not to be chosen, and a listener for the share that is done. */
    public static LearningResult learn(
            Split split, boolean ordered, OptionalInt segments, long seed, Workers workers, DoubleConsumer progress) {
        Learner learner = new Learner(split, ordered, seed, workers, progress);
        return learner.finish(learner.choose(segments));
    }

    /** The search goes past a number that is given, because merging finds the right groups where splitting may not. */
    public static int mostSegments(OptionalInt segments) {
        int wanted = segments.orElse(MOST_SEGMENTS);
        return Math.max(wanted, Math.min(MOST_SEGMENTS, 2 * wanted));
    }

    /** A shop and its shrinkage, without the working state of its fitter. */
    private record Choice(Shop shop, Shrinkage shrinkage, Score score) {
        int segments() {
            return shop.segments();
        }
    }

    private Choice choose(OptionalInt segments) {
        Split inner = Split.random(split.training(), VALIDATION_ONE_IN, seed);
        TrainingBaskets training = training(inner.training());
        HeldOutScorer scorer = scorer(inner.heldOut());
        Choice grown = grow(training, scorer, segments);
        progress.until(0.6, firstRounds());
        Choice linked = settle(new ShopFitter(training, grown.shop(), grown.shrinkage()), firstRounds(), true, scorer);
        if (segments.isPresent()) {
            return merge(linked, segments.getAsInt(), training, scorer);
        }
        return effort == 1 && isShortOfSegments() ? linked : fewest(linked, training, scorer);
    }

    /** Tells whether even the last doubling that is allowed gained much. A costly fit then tries no fewer segments. */
    private boolean isShortOfSegments() {
        int last = unlinked.size() - 1;
        return unlinked.get(last).segments() == MOST_SEGMENTS
                && unlinked.get(last)
                                .score()
                                .minus(unlinked.get(last - 1).score())
                                .mean()
                        > LARGE_GAIN;
    }

    /** Halves the segments, and then takes one at a time from the fewest that were good enough. */
    private Choice fewest(Choice most, TrainingBaskets training, HeldOutScorer scorer) {
        Choice chosen = most;
        Score best = most.score();
        for (Choice tried = most; tried.segments() > 1; ) {
            int count = tried.segments();
            tried = merge(tried, count / 2, training, scorer);
            best = tried.score().mean() > best.mean() ? tried.score() : best;
            if (isAsGood(tried.score(), best)) {
                chosen = tried;
            } else if ((count > FEW_SEGMENTS && effort == 1)
                    || best.mean() - tried.score().mean() > RECOVERABLE) {
                break;
            }
        }
        int tooFew = chosen.segments() / 2;
        while (chosen.segments() <= FEW_SEGMENTS && chosen.segments() - 1 > tooFew) {
            Choice tried = merge(chosen, chosen.segments() - 1, training, scorer);
            if (!isAsGood(tried.score(), best)) {
                break;
            }
            chosen = tried;
        }
        return chosen;
    }

    private static boolean isAsGood(Score score, Score best) {
        return best.mean() - score.mean() <= NEGLIGIBLE || !best.beats(score, HeldOutScorer.CLEARLY);
    }

    private Choice merge(Choice choice, int segments, TrainingBaskets training, HeldOutScorer scorer) {
        if (segments == choice.segments()) {
            return choice;
        }
        boolean careful = segments <= FEW_SEGMENTS / 2;
        int rounds = careful ? laterRounds() : effort;
        progress.until((progress.share() + 0.8) / 2, rounds);
        Shop merged = SplitAndMerge.merge(choice.shop(), segments);
        // Fewer segments are less alike, so the shrinkage of appeal that suited the last shop would blur them.
        Shrinkage shrinkage = Shrinkage.FIRST.with(choice.shrinkage().links());
        return settle(new ShopFitter(training, merged, shrinkage), rounds, careful, scorer);
    }

    /** Doubles the segments, without links. */
    private Choice grow(TrainingBaskets training, HeldOutScorer scorer, OptionalInt segments) {
        int most = mostSegments(segments);
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(most - 1);
        progress.until(0.3, 2 * most + doublings * COST_OF_A_PASS);
        RandomStream random = RandomStream.forNetwork(seed, 0, 0);
        Choice grown = choice(popularity(training), scorer);
        unlinked.add(grown);
        while (grown.segments() < most) {
            Shop shop = SplitAndMerge.split(grown.shop(), Math.min(most, 2 * grown.segments()), random);
            ShopFitter fitter = new ShopFitter(training, shop, Shrinkage.FIRST);
            fitter.improve(PASSES_AFTER_SPLIT * (shop.segments() > FEW_SEGMENTS ? 1 : effort));
            progress.advance(shop.segments() + COST_OF_A_PASS);
            Choice more = choice(fitter, scorer);
            if (segments.isEmpty() && !helps(more.score(), grown.score())) {
                break;
            }
            grown = more;
            unlinked.add(grown);
        }
        return grown;
    }

    private static boolean helps(Score more, Score fewer) {
        return more.mean() - fewer.mean() > NEGLIGIBLE && more.beats(fewer, 1);
    }

    /** Finds links and refits appeal in turn, since each is judged given the other. */
    private Choice settle(ShopFitter fitter, int rounds, boolean tune, HeldOutScorer scorer) {
        fitter.improve(PASSES_AFTER_LINKING);
        for (int round = 0; round < rounds; round++) {
            Evidence evidence = fitter.evidence();
            if (tune && round == rounds / 2) {
                fitter.tuneLinks(evidence, scorer);
            }
            fitter.link(evidence).improve(PASSES_AFTER_LINKING);
            progress.advance(1);
        }
        return choice(fitter, scorer);
    }

    private LearningResult finish(Choice chosen) {
        int rounds = Math.max(
                laterRounds(),
                Math.min(
                        MOST_LAST_ROUNDS,
                        CHEAP_PURCHASES / all.baskets().merged().purchases()));
        progress.until(1, rounds + 1);
        ShopFitter whole = new ShopFitter(all, chosen.shop(), chosen.shrinkage()).mixOrders();
        whole.improve(PASSES_AFTER_LINKING);
        Evidence evidence;
        int round = 0;
        do {
            evidence = whole.evidence();
            whole.link(evidence).improve(PASSES_AFTER_LINKING);
            progress.advance(1);
        } while (++round < rounds);
        Shop shop = SplitAndMerge.sorted(whole.shop());
        return new LearningResult(shop, chosen.shrinkage(), evidence, scores(whole));
    }

    /** Scores the shop and simpler models. A model that has nothing to take away keeps the score exactly. */
    private Map<ScoredModel, Score> scores(ShopFitter whole) {
        HeldOutScorer test = scorer(split.heldOut());
        Shop shop = whole.shop();
        LinkWeights links = shop.links();
        Score all = test.score(shop);
        Score complements = links.substitutes().links() == 0
                ? all
                : test.score(refit(shop.with(links.withoutSubstitutes()), whole.shrinkage()));
        Score segments = links.complements().links() == 0 ? complements : test.score(withoutLinks(shop.segments()));
        Score popularity = shop.segments() == 1 ? segments : test.score(withoutLinks(1));
        return Map.of(
                ScoredModel.POPULARITY, popularity,
                ScoredModel.SEGMENTS, segments,
                ScoredModel.COMPLEMENTS, complements,
                ScoredModel.SUBSTITUTES, all);
    }

    /**
     * Starts from segments that were learnt without links. Those learnt beside links explain only what the links leave,
     * and on their own may do worse than popularity.
     */
    private Shop withoutLinks(int segments) {
        Choice start = unlinked.stream()
                .filter(choice -> choice.segments() >= segments)
                .findFirst()
                .orElseThrow();
        return refit(SplitAndMerge.merge(start.shop(), segments), start.shrinkage());
    }

    private Shop refit(Shop shop, Shrinkage shrinkage) {
        return new ShopFitter(all, shop, shrinkage)
                .mixOrders()
                .improve(PASSES_TO_REFIT * effort * effort)
                .shop();
    }

    private ShopFitter popularity(TrainingBaskets training) {
        Shop bySales = Shop.byPopularity(training.baskets().original(), rows);
        return new ShopFitter(training, bySales, Shrinkage.FIRST).mixOrders().improve(PASSES_AFTER_SPLIT / 2);
    }

    /** Weights that rest on shared baskets move in half steps, and so need more rounds. */
    private int firstRounds() {
        return (ordered ? 0 : 1) + 2 * effort;
    }

    /** The links are nearly right by then, so the larger the receipts, the fewer rounds they get. */
    private int laterRounds() {
        int affordable = LATER_PURCHASES / all.baskets().merged().purchases();
        return (ordered ? 0 : 1) + Math.max(1, Math.min(MOST_LATER_ROUNDS, affordable));
    }

    private TrainingBaskets training(Baskets baskets) {
        return new TrainingBaskets(baskets, ordered, seed, workers);
    }

    private HeldOutScorer scorer(Baskets heldOut) {
        return new HeldOutScorer(new WeightedBaskets(heldOut, ordered), ordered, workers);
    }

    private static Choice choice(ShopFitter fitter, HeldOutScorer scorer) {
        Score score = fitter.tuneAppeal(scorer);
        return new Choice(fitter.shop(), fitter.shrinkage(), score);
    }
}
