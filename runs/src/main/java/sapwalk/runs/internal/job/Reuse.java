package sapwalk.runs.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.KeptSums;
import sapwalk.runs.internal.measure.RunSample;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RunRange;

/**
 * Extends a batch. It knows which runs have their sums in the earlier result, adds those to a point in their turn, and
 * names the other runs, which must be simulated. Without an earlier result, those are all runs.
 */
final class Reuse {
    /** Once the kept sums have so many bytes, a point's networks are kept only all together. */
    static final long MOST_KEPT = 100L << 20;

    /** The first runs on a point's first networks, from a record for each network or from one record for all. */
    private record Reusable(KeptSums.Point kept, int networks, long runs, boolean allTogether) {}

    private final Experiment experiment;
    private final @Nullable EarlierResult earlier;
    private final int endPoint;
    private final Map<Integer, Reusable> byPoint = new HashMap<>();
    private final Set<String> reasonsToSimulate = new TreeSet<>();

    /** Covers the points from {@code firstPoint} up to, but not including, {@code endPoint}. */
    Reuse(Experiment experiment, Optional<EarlierResult> result, int firstPoint, int endPoint) {
        this.experiment = experiment;
        this.endPoint = endPoint;
        earlier = result.orElse(null);
        for (int point = firstPoint; earlier != null && earlier.lack().isEmpty() && point < endPoint; point++) {
            if (earlier.had(point)) {
                findReusable(point, earlier.point(point).orElse(null));
            }
        }
    }

    private void findReusable(int point, KeptSums.@Nullable Point kept) {
        Parameters wanted = experiment.point(point);
        if (wanted.get(RunKeys.PURCHASES)) {
            reasonsToSimulate.add("single purchases are not among the sums");
            return;
        }
        if (kept == null
                || kept.label().layout() != registry(point).layout()
                || kept.label().runs() > wanted.runs()) {
            reasonsToSimulate.add("they lack sums that this batch needs");
            return;
        }
        KeptSums.Label was = kept.label();
        boolean allTogether =
                kept.hasAllTogether() && was.runs() == wanted.runs() && was.networks() <= wanted.networks();
        int networks = allTogether ? was.networks() : Math.min(kept.oneByOne(), wanted.networks());
        byPoint.put(point, new Reusable(kept, networks, was.runs(), allTogether));
        if (networks < was.networks() && kept.hasAllTogether()) {
            reasonsToSimulate.add("the sums of single networks are kept only up to " + (MOST_KEPT >> 20) + " MB");
        }
    }

    private SumRegistry registry(int point) {
        SumRegistry registry = new SumRegistry(experiment.point(point));
        experiment.measures(point, registry);
        return registry;
    }

    int endPoint() {
        return endPoint;
    }

    /** Says how much is reused, and why not more. */
    void announce() {
        if (earlier == null) {
            return;
        }
        Logger log = LogManager.getLogger(Reuse.class);
        if (earlier.lack().isPresent()) {
            log.warn("{}, so all runs are simulated again.", earlier.lack().get());
            return;
        }
        double all = IntStream.range(0, endPoint).mapToDouble(experiment::runs).sum();
        double reused = byPoint.values().stream()
                .mapToDouble(reusable -> (double) reusable.networks() * (double) reusable.runs())
                .sum();
        log.info(String.format(Locale.ROOT, "Reusing %,.0f of the %,.0f runs.", reused, all));
        reasonsToSimulate.forEach(
                reason -> log.info("Some of the earlier runs are simulated again, since {}.", reason));
    }

    /** Returns the runs that cannot be reused, in order, from a point's run with this number on. */
    Iterator<RunRange> toSimulate(int firstPoint, long firstRun) {
        return IntStream.range(firstPoint, endPoint)
                .boxed()
                .flatMap(point -> gaps(point, point == firstPoint ? firstRun : 0).stream())
                .iterator();
    }

    private List<RunRange> gaps(int point, long from) {
        long perNetwork = experiment.runsPerNetwork(point);
        Reusable reusable = byPoint.get(point);
        int networks = reusable == null ? 0 : reusable.networks();
        List<RunRange> gaps = new ArrayList<>();
        for (long network = from / perNetwork; reusable != null && network < networks; network++) {
            long start = network * perNetwork;
            gaps.add(new RunRange(point, Math.max(from, start + reusable.runs()), start + perNetwork));
        }
        gaps.add(new RunRange(point, Math.max(from, networks * perNetwork), experiment.runs(point)));
        gaps.removeIf(gap -> gap.count() == 0);
        return gaps;
    }

    /** Adds the next record of the earlier result to a point whose next run is among the reusable ones. */
    void addNext(OpenPoint open, ResultStore store) {
        Reusable reusable = requireNonNull(byPoint.get(open.index()));
        try {
            if (reusable.allTogether() && open.runs() == 0) {
                open.total().unpackNetworks(requireNonNull(earlier).read(reusable.kept(), KeptSums.ALL_NETWORKS));
                return;
            }
            Parameters point = experiment.point(open.index());
            long addedRuns = point.runs() - reusable.runs();
            byte[] packed = requireNonNull(earlier).read(reusable.kept(), open.network());
            PartialSums sums = open.total().unpackNetwork(packed, addedRuns > 0);
            if (addedRuns > 0) {
                RunSample.makeRoom(sums, point, addedRuns);
            }
            open.add(sums, List.of(), store);
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + KeptSums.FILE, unreadable);
        }
    }
}
