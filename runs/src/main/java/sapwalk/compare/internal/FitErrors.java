package sapwalk.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.uncertainty.FitDraws;
import sapwalk.fit.internal.uncertainty.FitError;

/** The error that a fit leaves in each estimate of a comparison. It has none until draws of the shop are added. */
final class FitErrors {
    /** By the place of the measure, and then by that of its estimate. */
    private final List<List<FitError>> errors = new ArrayList<>();

    /** Takes the measures of the comparison on one drawn shop. */
    void add(FitDraws draws, List<PairedMeasure> measures) {
        for (int place = 0; place < measures.size(); place++) {
            List<ChangeEstimate> estimates = measures.get(place).estimates();
            if (place == errors.size()) {
                errors.add(estimates.stream().map(estimate -> draws.newError()).toList());
            }
            for (int i = 0; i < Math.min(estimates.size(), errors.get(place).size()); i++) {
                errors.get(place)
                        .get(i)
                        .add(estimates.get(i).change(), estimates.get(i).runError());
            }
        }
    }

    /** Returns the estimates of the measure at this place, each with its error of the fit. */
    List<ChangeEstimate> addTo(int place, List<ChangeEstimate> estimates) {
        List<FitError> known = place < errors.size() ? errors.get(place) : List.of();
        return IntStream.range(0, estimates.size())
                .mapToObj(i -> estimates
                        .get(i)
                        .withFitError(i < known.size() ? known.get(i).standardError() : 0))
                .toList();
    }
}
