package sapwalk.paper.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import sapwalk.params.NetworkKeys.Model;
import sapwalk.report.internal.walks.Setting;

/** What the paper says of its model networks. */
final class ModelClaims {
    /** Percent. Noise can never show that two things are equal, only that they are close. */
    private static final int EQUIVALENT = 3;

    private final PaperNetworks networks;

    ModelClaims(PaperNetworks networks) {
        this.networks = networks;
    }

    List<Claim> ofLayers() {
        List<Claim> claims = new ArrayList<>();
        List<List<Setting>> six = List.of(networks.six());
        claims.add(falling("Length ranks the six model networks in the paper's order.", Quantity.LENGTH, six));
        claims.add(falling(
                "The slope of v(k) ranks the six model networks in the same order as length.", Quantity.SLOPE, six));
        claims.add(falling(
                "E[D⁺(t)] ranks the six model networks in the same order as length.", Quantity.DEGREE_LEFT, six));
        Setting erEr = networks.erEr(4);
        claims.addAll(effects("A denser negative layer", List.of(List.of(networks.erEr(0), erEr, networks.erEr(8)))));
        claims.addAll(effects(
                "A scale-free positive layer",
                List.of(List.of(erEr, networks.sfEr()), List.of(networks.erSf(), networks.sfSf()))));
        for (Quantity quantity : Quantity.values()) {
            claims.add(falling(
                    "A scale-free negative layer " + quantity.raising + ".",
                    quantity,
                    List.of(List.of(networks.erSf(), erEr), List.of(networks.sfSf(), networks.sfEr()))));
        }
        return claims;
    }

    List<Claim> ofCorrelation() {
        List<Claim> claims = new ArrayList<>(effects(
                "Degree correlation",
                onBothModels(model -> List.of(networks.correlated(model, 0), networks.correlated(model, 1)))));
        for (Quantity quantity : Quantity.values()) {
            claims.add(Claim.falling(
                    "Degree correlation " + quantity.lowering + " more on SF-SF than on ER-ER.",
                    "The percent that ρ = 1 takes off " + quantity.title,
                    List.of(List.of(drop(quantity, Model.SF), drop(quantity, Model.ER)))));
        }
        claims.add(falling(
                "A partial correlation acts in the same direction.",
                Quantity.LENGTH,
                onBothModels(model -> List.of(
                        networks.phase(model, 0, 1), networks.phase(model, 0.5, 1), networks.phase(model, 1, 1)))));
        return claims;
    }

    List<Claim> ofPruningProbability() {
        List<Measurement> deviations = Stream.of(Quantity.values())
                .map(quantity -> quantity.at(networks.thinned())
                        .percentOver(quantity.at(networks.erEr(4)))
                        .labelled(quantity.title))
                .toList();
        return List.of(
                Claim.close(
                        "On ER-ER, pruning with probability r equals a negative layer of r times the density.",
                        "The percent by which E[D⁻] = 8 at r = 0.5 exceeds E[D⁻] = 4 at r = 1",
                        EQUIVALENT,
                        deviations),
                falling(
                        "With correlated degrees, r does not equal a thinner ER layer.",
                        Quantity.LENGTH,
                        List.of(List.of(networks.sparse(), networks.phase(Model.ER, 1, 0.5)))),
                Claim.falling(
                        "The pruning probability matters more where degrees are correlated.",
                        "E[H] at r = 0 less E[H] at r = 1",
                        onBothModels(model -> List.of(effectOfPruning(model, 1), effectOfPruning(model, 0)))));
    }

    private Measurement drop(Quantity quantity, Model model) {
        return quantity.at(networks.correlated(model, 1))
                .percentOver(quantity.at(networks.correlated(model, 0)))
                .times(-1)
                .labelled(model + "-" + model);
    }

    private Measurement effectOfPruning(Model model, int rho) {
        return Quantity.LENGTH
                .at(networks.phase(model, rho, 0))
                .minus(Quantity.LENGTH.at(networks.phase(model, rho, 1)))
                .labelled(model + "-" + model + ", ρ = " + rho);
    }

    private static <T> List<T> onBothModels(Function<Model, T> make) {
        return List.of(make.apply(Model.ER), make.apply(Model.SF));
    }

    /** Returns a claim for each quantity: that the cause, which grows along each chain, lowers it. */
    static List<Claim> effects(String cause, List<List<Setting>> chains) {
        return Stream.of(Quantity.values())
                .map(quantity -> falling(cause + " " + quantity.lowering + ".", quantity, chains))
                .toList();
    }

    static Claim falling(String statement, Quantity quantity, List<List<Setting>> chains) {
        return Claim.falling(
                statement, quantity.title, chains.stream().map(quantity::at).toList());
    }
}
