package sapwalk.runs.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.KeptSums;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.ReusedRuns;

/** What an experiment takes from the sums of an earlier result, and so need not simulate. */
final class Reuse implements ReusedRuns {
    /** The first runs on a point's first networks, from a record for each network or from one for all. */
    private record Head(KeptSums.Point kept, int networks, long runs, boolean allTogether) {}

    private final @Nullable EarlierResult earlier;
    private final Map<Integer, Head> heads = new HashMap<>();

    /** Says how much it reuses, and why not more. */
    Reuse(Experiment experiment, Optional<EarlierResult> result) {
        earlier = result.orElse(null);
        if (earlier == null) {
            return;
        }
        Logger log = LogManager.getLogger(Reuse.class);
        if (earlier.lack().isPresent()) {
            log.warn("{}, so all runs are simulated again.", earlier.lack().get());
            return;
        }
        Set<String> reasons = new TreeSet<>();
        double all = 0;
        for (int point = 0; point < experiment.size(); point++) {
            all += (double) experiment.runs(point);
            if (earlier.had(point)) {
                findHead(experiment, point, earlier).ifPresent(reasons::add);
            }
        }
        double reused = heads.values().stream()
                .mapToDouble(head -> (double) head.networks() * (double) head.runs())
                .sum();
        log.info(String.format(Locale.ROOT, "Reusing %,.0f of the %,.0f runs.", reused, all));
        reasons.forEach(reason -> log.info("Some of the earlier runs are simulated again, since {}.", reason));
    }

    /** Returns the reason if any of the point's earlier runs are of no use. */
    private Optional<String> findHead(Experiment experiment, int point, EarlierResult result) {
        Parameters wanted = experiment.point(point);
        KeptSums.Point kept = result.point(point).orElse(null);
        SumRegistry registry = new SumRegistry(wanted);
        experiment.measures(point, registry);
        if (wanted.get(RunKeys.PURCHASES)) {
            return Optional.of("single purchases are not among the sums");
        }
        if (kept == null
                || kept.label().layout() != registry.layout()
                || kept.label().runs() > wanted.runs()) {
            return Optional.of("they lack sums that this batch needs");
        }
        KeptSums.Label was = kept.label();
        boolean allTogether =
                kept.hasAllTogether() && was.runs() == wanted.runs() && was.networks() <= wanted.networks();
        int networks = allTogether ? was.networks() : Math.min(kept.oneByOne(), wanted.networks());
        heads.put(point, new Head(kept, networks, was.runs(), allTogether));
        return Optional.of("the sums of single networks are kept only up to " + (Aggregator.MOST_KEPT >> 20) + " MB")
                .filter(reason -> networks < was.networks() && kept.hasAllTogether());
    }

    @Override
    public long runsOn(int point, int network) {
        Head head = heads.isEmpty() ? null : heads.get(point);
        return head != null && network < head.networks() ? head.runs() : 0;
    }

    /** Returns how many of the point's networks come in one piece, as finished; 0 if they come one by one. */
    int networksAllTogether(int point) {
        Head head = heads.get(point);
        return head != null && head.allTogether() ? head.networks() : 0;
    }

    byte[] read(int point, int network) throws IOException {
        return requireNonNull(earlier).read(requireNonNull(heads.get(point)).kept(), network);
    }
}
