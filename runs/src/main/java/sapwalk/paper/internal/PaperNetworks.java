package sapwalk.paper.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** The paper's networks, by its names for them, each as a point of a finished experiment. */
final class PaperNetworks {
    private final Map<PaperExperiment, Results> finished;

    PaperNetworks(Map<PaperExperiment, Results> finished) {
        this.finished = finished;
    }

    boolean has(PaperExperiment experiment) {
        return finished.containsKey(experiment);
    }

    Results results(PaperExperiment experiment) {
        return requireNonNull(finished.get(experiment));
    }

    Setting erEr(int negativeDegree) {
        return find(PaperExperiment.ER_ER, "ER-ER, E[D⁻] = " + negativeDegree, negativeDegree);
    }

    Setting erSf() {
        return find(PaperExperiment.ER_SF, "ER-SF");
    }

    Setting sfSf() {
        return find(PaperExperiment.SF_SF, "SF-SF");
    }

    Setting sfEr() {
        return find(PaperExperiment.SF_ER, "SF-ER");
    }

    /** Returns the six model networks in the paper's order, from the longest walks to the shortest. */
    List<Setting> six() {
        return List.of(erEr(0), erSf(), erEr(4), erEr(8), sfSf(), sfEr());
    }

    Setting correlated(NetworkKeys.Model model, int rho) {
        return find(PaperExperiment.CORRELATED, model + "-" + model + ", ρ = " + rho, model.name(), rho);
    }

    Setting thinned() {
        return find(PaperExperiment.THINNED, "ER-ER, E[D⁻] = 8, r = 0.5");
    }

    Setting sparse() {
        return find(PaperExperiment.SPARSE, "ER-ER, E[D⁻] = 2");
    }

    static PaperExperiment phase(NetworkKeys.Model model) {
        return model == NetworkKeys.Model.ER ? PaperExperiment.PHASE_ER : PaperExperiment.PHASE_SF;
    }

    Setting phase(NetworkKeys.Model model, double rho, double r) {
        String label = model + "-" + model + ", ρ = " + Numbers.exact(rho) + ", r = " + Numbers.exact(r);
        return find(phase(model), label, rho, r);
    }

    /** Returns those of Wiki and Epinions that were run. */
    List<PaperExperiment> real() {
        return Stream.of(PaperExperiment.WIKI, PaperExperiment.EPINIONS)
                .filter(this::has)
                .toList();
    }

    /** Returns a real network, with or without its negative layer; for Epinions, all samples. */
    Setting real(PaperExperiment experiment, boolean signed) {
        Results results = results(experiment);
        Parameters point = results.parameters().points().stream()
                .filter(candidate -> candidate.get(NetworkKeys.DROP_NEGATIVE) != signed)
                .max(Comparator.comparingInt(Parameters::networks))
                .orElseThrow();
        return new Setting(name(experiment) + (signed ? "" : ", E[D⁻] = 0"), results, point);
    }

    /** Returns a real network's row for each node; for Epinions, of the first sample. */
    List<Row> nodes(PaperExperiment experiment) {
        Setting all = real(experiment, true);
        return new Setting(all.label(), all.results(), all.point().with("networks", 1)).rows("visits");
    }

    static String name(PaperExperiment real) {
        return real == PaperExperiment.WIKI ? "Wiki" : "Epinions";
    }

    private Setting find(PaperExperiment experiment, String label, Object... sweptValues) {
        Results results = results(experiment);
        Parameters point = results.parameters();
        List<Key<?>> swept = point.sweptKeys();
        for (int i = 0; i < swept.size(); i++) {
            point = point.with(swept.get(i).name(), sweptValues[i]);
        }
        return new Setting(label, results, point);
    }
}
